import type { RuleTarget } from "@rulesim/loading";
import { amend, asRulesimError, type Label, Memo, PackageId, unsupported } from "@rulesim/model";
import type { Major } from "@rulesim/versions";
import type { Analysis } from "../analysis";
import { findSetting } from "./build-settings";
import { toExec, toNone } from "./builtin-transitions";
import { Configuration, type ConfigurationSource } from "./configuration";
import { HOST_PLATFORM } from "./converters";
import { assignAll, type Assignments, evaluateFlags, type Flags, flagUses, readFlagTexts } from "./flags";
import { checkOptions, checkTopLevelOptions } from "./option-checks";
import { isNamedByPlatform, outputDirectoryName } from "./output-directory";
import { mappedPlatform, type PlatformMappings, readPlatformMappings } from "./platform-mappings";
import { storedLabel } from "./setting-values";
import { setOption } from "./state";
import { trimmedFor } from "./test-trimming";
import { refuseUnsimulatedOptions } from "./unsimulated-options";

/** The exec platform of the baseline that names are compared with, where the name does not show the platform. */
const NO_PLATFORM = "//this_is_a_faked_exec_platform_for_blaze_internals";

/** Makes the configurations of one engine: the command line's, and those that Bazel's own transitions lead to. */
export class Configurations implements ConfigurationSource {
  readonly major: Major;
  readonly topLevel = new Map<string, Configuration>();
  private readonly mappings: Memo<string, PlatformMappings>;
  private readonly settled: Memo<Configuration, Configuration>;
  private readonly forTools: Memo<Configuration, Memo<Label, Configuration>>;
  private readonly nones = new Map<Configuration, Configuration>();

  constructor(private readonly analysis: Analysis) {
    const { tracker, bazel } = analysis.environment;
    this.major = bazel.major;
    this.mappings = new Memo(tracker, (path) => readPlatformMappings(analysis.loader, path));
    this.settled = new Memo(tracker, (configuration) => validated(this.withPlatform(configuration)));
    this.forTools = new Memo(
      tracker,
      (from) => new Memo(tracker, (platform) => this.settle(this.toExec(from, platform.toString()))),
    );
  }

  /** The configuration that a command line asks for. A mistake in it is an error of kind "usage". */
  fromFlags(flags: Flags): Configuration {
    const { loader, environment } = this.analysis;
    const context = { packageId: PackageId.of("", ""), mapping: environment.mainMapping() };
    try {
      const assignments = evaluateFlags(flagUses(flags), loader, context);
      const written = Configuration.topLevel(this, (draft) => {
        setOption(draft, "platforms", []);
        assignAll(draft, assignments);
      });
      const { settings } = this.withPlatform(written).state;
      const configuration = Configuration.topLevel(this, (draft) => void Object.assign(draft.settings, settings));
      checkTopLevelOptions(configuration);
      return validated(configuration);
    } catch (thrown) {
      const error = amend(asRulesimError(thrown), {});
      if (error.kind === "error") error.kind = "usage";
      throw error;
    }
  }

  /** What a transition's result comes to, once its platform is known and has set its flags. */
  settle(configuration: Configuration): Configuration {
    return configuration.state.isNone ? configuration : this.settled.get(configuration);
  }

  /** What every rule does to the configuration that it is asked for in, before any transition of its own. */
  enter(target: RuleTarget, configuration: Configuration): Configuration {
    return trimmedFor(target, this.settle(configuration));
  }

  exec(from: Configuration, platform: Label): Configuration {
    return this.forTools.get(from).get(platform);
  }

  none(from: Configuration): Configuration {
    const none = this.nones.get(from) ?? toNone(from);
    this.nones.set(from, none);
    return none;
  }

  /** Bazel's BaselineOptionsFunction says what a name is compared with. */
  nameOf(configuration: Configuration): string {
    if (configuration.state.isNone) return "fastbuild-noconfig";
    const { baseline, isExec } = configuration;
    const start = isExec ? this.toExec(baseline, NO_PLATFORM) : baseline;
    if (!isNamedByPlatform(configuration)) return outputDirectoryName(configuration, start);
    const onPlatform = start.derive((draft) => setOption(draft, "platforms", configuration.option("platforms")));
    return outputDirectoryName(configuration, this.withPlatform(onPlatform));
  }

  targetCpuOf(configuration: Configuration): string {
    return this.analysis.platforms.targetCpu(configuration);
  }

  private toExec(from: Configuration, platform: string): Configuration {
    return toExec(from, platform, (key) => this.reachesTools(from, key));
  }

  /** Whether a build setting keeps its value in the exec configuration (FunctionTransitionUtil.maybeGetExecDefaults). */
  private reachesTools(from: Configuration, key: string): boolean {
    const { scope } = findSetting(this.analysis.loader, storedLabel(key));
    if (scope === "project") throw unsupported('scope = "project" on a build setting');
    if (scope !== undefined) return scope === "universal";
    const excludes = ["incompatible", "experimental"].some((kind) =>
      from.option(`${kind}_exclude_starlark_flags_from_exec_config`),
    );
    const names = (flag: string) => flag === key || (flag.endsWith("/...") && key.startsWith(flag.slice(0, -4)));
    return !excludes || from.listOption("experimental_propagate_custom_flag").some(names);
  }

  /** Bazel's BuildConfigurationKeyProducer: a platform's own flags take the place of its mapping. */
  private withPlatform(configuration: Configuration): Configuration {
    const mappings = () => this.mappings.get(String(configuration.option("platform_mappings")));
    const platform = configuration.listOption("platforms").at(0);
    if (platform === undefined) {
      const chosen = mappedPlatform(mappings(), configuration) ?? String(configuration.option("host_platform"));
      return configuration.derive((draft) => setOption(draft, "platforms", [chosen]));
    }
    const flags = this.platformFlags(platform, configuration) ?? mappings().flagsByPlatform.get(platform);
    return flags ? configuration.derive((draft) => assignAll(draft, flags)) : configuration;
  }

  private platformFlags(platform: string, configuration: Configuration): Assignments | undefined {
    // The host has none, and most runs need not load it at all.
    if (platform === HOST_PLATFORM) return undefined;
    const { loader, platforms } = this.analysis;
    const { flags, label } = platforms.platform(storedLabel(platform), configuration);
    if (flags.length === 0) return undefined;
    const target = loader.getTarget(label);
    try {
      return evaluateFlags(readFlagTexts(this.major, flags), loader, target.package.labels);
    } catch (error) {
      throw amend(asRulesimError(error), {
        prefix: `in the flags of platform ${label.toString()}: `,
        location: target.location,
      });
    }
  }
}

/** Makes the checks of Bazel's BuildConfigurationValue. */
function validated(configuration: Configuration): Configuration {
  refuseUnsimulatedOptions(configuration);
  checkOptions(configuration);
  // Naming its folder checks the parts of the name.
  void configuration.binDir;
  return configuration;
}
