import type { Configuration } from "@rulesim/analysis";
import {
  type ConfigurationField,
  currentScope,
  type Environment,
  type Label,
  LateBoundDefault,
  requireDefinitionScope,
  unsupported,
} from "@rulesim/model";
import { defineType, RulesimError, type Value } from "@rulesim/starlark";

const option = (configuration: Configuration, name: string) => configuration.starlarkOption(name);

class PlatformFragment {
  constructor(readonly configuration: Configuration) {}
}

class CoverageFragment {
  constructor(readonly configuration: Configuration) {}
}

const outputGenerator = (configuration: Configuration) =>
  configuration.collectsCoverage ? (option(configuration, "coverage_output_generator") as Label | null) : null;

/** The fragments that belong to no language. */
const OWN_FRAGMENTS = new Map([
  ["coverage", CoverageFragment],
  ["platform", PlatformFragment],
]);

/** `ctx.fragments`. */
export class Fragments {
  constructor(
    readonly configuration: Configuration,
    readonly owner: { readonly name: string | undefined; readonly fragments: readonly string[] },
    readonly environment: Environment = currentEnvironment(),
  ) {}
}

function currentEnvironment(): Environment {
  const scope = currentScope();
  if (!scope) throw unsupported("configuration fragments outside any workspace");
  return scope.environment;
}

const fragmentNames = ({ bazel }: Environment) => [...OWN_FRAGMENTS.keys(), ...bazel.languages.fragments];

/** Bazel 9 has options that take these out of `ctx.fragments`, and leave them to `configuration_field()`. */
const isRemoved = (configuration: Configuration, name: string) =>
  (name === "py" || name === "bazel_py") && configuration.option(`incompatible_remove_ctx_${name}_fragment`) === true;

const availableNames = ({ environment, configuration }: Fragments) =>
  fragmentNames(environment).filter((name) => !isRemoved(configuration, name));

function fragment({ configuration, owner, environment }: Fragments, name: string): Value | undefined {
  const Own = OWN_FRAGMENTS.get(name);
  if (!Own && (!environment.bazel.languages.fragments.includes(name) || isRemoved(configuration, name)))
    return undefined;
  if (name !== "platform" && !owner.fragments.includes(name)) {
    throw new RulesimError(
      `${owner.name} has to declare '${name}' as a required fragment in order to access it. ` +
        `Please update the 'fragments' argument of the rule definition (for example: fragments = ["${name}"])`,
    );
  }
  return Own ? new Own(configuration) : environment.languages.support.fragment(name, configuration);
}

export function bindFragmentTypes(): void {
  defineType(PlatformFragment, {
    name: "platform",
    repr: () => "<platform fragment>",
    fields: {
      host_platform: ({ configuration }) => option(configuration, "host_platform"),
      platform: ({ configuration }) => (option(configuration, "platforms") as Label[])[0],
      platforms: ({ configuration }) => option(configuration, "platforms"),
    },
  });
  defineType(CoverageFragment, {
    name: "coverage",
    repr: () => "<coverage fragment>",
    fields: { output_generator: ({ configuration }) => outputGenerator(configuration) },
  });
  defineType(Fragments, {
    name: "fragments",
    getField: fragment,
    noSuchField: (fragments, name) =>
      `There is no configuration fragment named '${name}'. Available fragments: ${availableNames(fragments).join(", ")}`,
    fieldNames: availableNames,
  });
}

function findField(environment: Environment, fragment: string, name: string): ConfigurationField | undefined {
  if (!OWN_FRAGMENTS.has(fragment)) return environment.languages.support.configurationField(fragment, name);
  return fragment === "coverage" && name === "output_generator" ? { valueIn: outputGenerator } : undefined;
}

/** `configuration_field()`. */
export function configurationField(fragment: string, name: string): LateBoundDefault {
  requireDefinitionScope("configuration_field()");
  const environment = currentEnvironment();
  if (!fragmentNames(environment).includes(fragment)) {
    throw new RulesimError(`invalid configuration fragment name '${fragment}'`);
  }
  const field = findField(environment, fragment, name);
  if (!field) throw new RulesimError(`invalid configuration field name '${name}' on fragment '${fragment}'`);
  return new LateBoundDefault(fragment, name, field);
}
