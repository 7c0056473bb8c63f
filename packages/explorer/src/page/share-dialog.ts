import { encodeLink, LINK_PREFIX, LinkError } from "../formats/link";
import { type PortableWorkspace, portableWorkspace } from "../formats/portable-workspace";
import { zipOf } from "../formats/zip";
import { count } from "../words";
import type { Documents } from "./documents";
import { byId, html, onClick } from "./dom";

const KEEP_DOWNLOAD_MS = 60_000;

/** The dialog that gives the open workspace, with its edits, as a link or a zip. */
export function setUpSharing(current: () => Documents): void {
  const dialog = byId<HTMLDialogElement>("share");
  const address = byId<HTMLInputElement>("share-link");
  const received = byId<HTMLInputElement>("share-received");
  const say = (text: string) => (byId("share-status").textContent = text);
  const workspace = () => {
    const { project, edits, command } = current();
    return portableWorkspace(project, edits, command);
  };

  async function open(): Promise<void> {
    const portable = workspace();
    const emptied = portable.leftOut.filter((path) => !path.endsWith("/")).length;
    byId("share-emptied").textContent =
      emptied > 0 ? `The page has ${count(emptied, "file")} only by name, and in the zip those are empty.` : "";
    address.value = received.value = "";
    say("");
    dialog.showModal();
    address.ariaBusy = "true";
    try {
      address.value = `${location.href.split("#")[0]}#${await encodeLink(portable)}`;
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      say(`There is no link to this workspace. ${error.message} Download the zip instead.`);
    } finally {
      address.ariaBusy = "false";
    }
  }

  async function copy(): Promise<void> {
    if (address.value === "") return;
    address.select();
    try {
      await navigator.clipboard.writeText(address.value);
      say("Copied.");
    } catch {
      say("The link is selected. Copy it with your keyboard or menu.");
    }
  }

  onClick("share-open", () => void open());
  onClick("share-copy", () => void copy());
  onClick("share-zip", () => download(workspace()));
  onClick("share-close", () => dialog.close());
  received.addEventListener("input", () => {
    const at = received.value.indexOf(`#${LINK_PREFIX}`);
    received.ariaInvalid = String(at < 0 && received.value !== "");
    if (at < 0) return;
    dialog.close();
    location.hash = received.value.slice(at).trim();
  });
}

function download(workspace: PortableWorkspace): void {
  const href = URL.createObjectURL(new Blob([zipOf(workspace)], { type: "application/zip" }));
  const name =
    workspace.title
      .toLowerCase()
      .match(/[\p{L}\p{N}_]+/gu)
      ?.join("-") ?? "workspace";
  html("a", { href, download: `${name}.zip` }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_DOWNLOAD_MS);
}
