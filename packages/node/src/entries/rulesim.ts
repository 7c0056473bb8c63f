import { serveScripts } from "../workspaces";

serveScripts();

export * from "../api";
