import type { Package } from "@rulesim/loading";
import { joinPath, type Label, normalizePath } from "@rulesim/model";
import type { Functions, QueryFunction } from "../evaluation/evaluate";
import { commonFunctions } from "../evaluation/functions";
import type { LoadedTargets } from "./loaded-targets";
import { isVisibleToAll } from "./visibility";

type Table = Record<string, QueryFunction<Label, LoadedTargets>>;

const PACKAGE_FUNCTIONS: Table = {
  siblings: {
    parameters: ["expression"],
    evaluate: (targets, args) => siblings(targets, args.set(0)),
  },
  same_pkg_direct_rdeps: {
    parameters: ["expression"],
    evaluate(targets, args) {
      const labels = args.set(0);
      targets.graph.connect(new Set(siblings(targets, labels)));
      return [...labels].flatMap((label) =>
        targets.graph.predecessors(label).filter(({ packageId }) => packageId === label.packageId),
      );
    },
  },
  visible: {
    parameters: ["expression", "expression"],
    evaluate(targets, args) {
      const viewers = [...new Set([...args.set(0)].map(({ packageId }) => packageId))];
      return [...args.set(1)].filter((label) => {
        const target = targets.declarationOf(label);
        return !target || isVisibleToAll(targets, target, viewers);
      });
    },
  },
  loadfiles: {
    parameters: ["expression"],
    evaluate: (targets, args) =>
      packagesOf(targets, args.set(0)).flatMap((pkg) => targets.rememberLoaded(loadedFiles(targets, pkg), pkg)),
  },
  buildfiles: {
    parameters: ["expression"],
    evaluate: (targets, args) =>
      packagesOf(targets, args.set(0)).flatMap((pkg) => {
        const loaded = loadedFiles(targets, pkg);
        const theirBuildFiles = loaded.map(({ packageId }) => targets.run.host.loader.buildLabelOf(packageId));
        return [targets.buildFileOf(pkg), ...targets.rememberLoaded([...loaded, ...theirBuildFiles], pkg)];
      }),
  },
};

/** Bazel has these only when it is told what to search. */
const UNIVERSE_FUNCTIONS: Table = {
  allrdeps: {
    parameters: ["expression", "integer"],
    optional: 1,
    evaluate: (targets, args) => targets.graph.dependents(targets.universe(), args.set(0), args.integer(1)),
  },
  rbuildfiles: {
    parameters: ["word"],
    repeats: true,
    evaluate(targets, { call }) {
      const paths = new Set(call.args.map((path) => normalizePath(String(path))));
      const isNamed = (file: Label) => file.repoName === "" && paths.has(joinPath(file.package, file.name));
      return packagesOf(targets, targets.graph.dependencies(targets.universe()))
        .filter((each) => isNamed(each.buildLabel) || loadedFiles(targets, each).some(isNamed))
        .map((each) => targets.buildFileOf(each));
    },
  },
};

export const UNIVERSE_FUNCTION_NAMES = Object.keys(UNIVERSE_FUNCTIONS);

export function loadedFunctions(): Functions<Label, LoadedTargets> {
  return new Map([...commonFunctions<Label>(), ...Object.entries({ ...PACKAGE_FUNCTIONS, ...UNIVERSE_FUNCTIONS })]);
}

function siblings(targets: LoadedTargets, labels: Iterable<Label>): Label[] {
  return packagesOf(targets, labels).flatMap((each) => targets.membersOf(each));
}

function packagesOf(targets: LoadedTargets, labels: Iterable<Label>): Package[] {
  return [...new Set([...labels].map((label) => targets.packageOf(label)))];
}

function loadedFiles({ run }: LoadedTargets, { loads }: Package): Label[] {
  return loads.flatMap((file) => [file, ...run.host.loadsOf(file)]);
}
