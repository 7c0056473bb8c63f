import {
  ACTION_PARAMETERS,
  ActionFactory,
  ARGS_PARAMETERS,
  CommandLine,
  ComputedSubstitutions,
  MAP_DIRECTORY_PARAMETERS,
  mapDirectoryParts,
  RegisteredAction,
  TRANSFORM_PARAMETERS,
  transformStatus,
  TEMPLATE_JOIN_PARAMETERS,
  type VectorOptions,
} from "@rulesim/analysis";
import {
  checkPrivateApi,
  type Depset,
  type File,
  type FileKind,
  hintAtPhases,
  normalizePath,
  type Parameters,
  type Root,
  type SpawnOptions,
  type TemplateJoinOptions,
  unsupported,
} from "@rulesim/model";
import { defineType, type Value } from "@rulesim/starlark";
import { keywordMethod } from "./keyword-method";

const declares = (kind: FileKind) =>
  [
    "filename: string, /, *, sibling?: File|NoneType",
    (actions: ActionFactory, name: string, sibling?: File | null) => actions.declare(name, kind, sibling ?? undefined),
  ] as const;

/** `add_all` and `add_joined`, whose first argument is a name only if there is a second. */
const addsVector = (parameters: Parameters<VectorOptions>) =>
  [
    `arg_name_or_values, values?, /, ${parameters.signature}`,
    (args: CommandLine, ...given: Value[]) => {
      const options = parameters.collectChecked(given, 2);
      return given[1] === undefined
        ? args.addVector(undefined, given[0], options)
        : args.addVector(given[0], given[1], options);
    },
  ] as const;

/** `run` and `run_shell`. Their last parameter is `toolchain`, for which None is not the same as nothing. */
function spawns<Options extends SpawnOptions>(
  parameters: Parameters<Options>,
  run: (actions: ActionFactory, options: Options) => void,
) {
  const method = (actions: ActionFactory, ...given: Value[]) => {
    const options = parameters.collectChecked(given);
    if (given.at(-1) === null) options.toolchain = null;
    run(actions, options);
  };
  return [parameters.signature, method] as const;
}

const transforms = (status: "stable" | "volatile") =>
  keywordMethod(TRANSFORM_PARAMETERS, (actions: ActionFactory, options) =>
    transformStatus(actions.live("actions.transform_info_file"), status, options),
  );

function contentOf(action: RegisteredAction): string | null {
  if (action.parts.hidesContent) return null;
  if (action.mnemonic !== "SourceSymlinkManifest") return action.content;
  throw unsupported("the content of a runfiles manifest, which holds the paths of one machine");
}

export function bindActionTypes(): void {
  defineType(ActionFactory, {
    name: "actions",
    recoverField: (_, name, refusal) => hintAtPhases(name, refusal),
    repr: ({ evaluation }) => `actions for<rule context for ${evaluation.target.label.toString()}>`,
    methods: {
      declare_file: declares("file"),
      declare_directory: declares("directory"),
      declare_symlink: declares("symlink"),
      args: ["", (actions) => actions.args()],
      template_dict: ["", (actions) => actions.templateDict()],
      run: spawns(ACTION_PARAMETERS.run, (actions, options) => actions.runChecked(options)),
      run_shell: spawns(ACTION_PARAMETERS.runShell, (actions, options) => actions.runShellChecked(options)),
      write: keywordMethod(ACTION_PARAMETERS.write, (actions: ActionFactory, options) => actions.write(options)),
      expand_template: keywordMethod(ACTION_PARAMETERS.expandTemplate, (actions: ActionFactory, options) =>
        actions.expandTemplate(options),
      ),
      symlink: keywordMethod(ACTION_PARAMETERS.symlink, (actions: ActionFactory, options) => actions.symlink(options)),
      do_nothing: keywordMethod(ACTION_PARAMETERS.doNothing, (actions: ActionFactory, options) =>
        actions.doNothing(options),
      ),
      map_directory: keywordMethod(MAP_DIRECTORY_PARAMETERS, (actions: ActionFactory, options) => {
        const evaluation = actions.live("actions.map_directory");
        evaluation.outputs.register(mapDirectoryParts(evaluation, MAP_DIRECTORY_PARAMETERS.check(options)));
      }),
      transform_info_file: transforms("stable"),
      transform_version_file: transforms("volatile"),
      declare_shareable_artifact: [
        "path: string, artifact_root?: root, /",
        (actions, path: string, root?: Root) => {
          checkPrivateApi();
          return actions
            .live("actions.declare_shareable_artifact")
            .outputs.declareAt(normalizePath(path), "file", root);
        },
      ],
    },
  });

  defineType(CommandLine, {
    name: "Args",
    repr: () => "context.args() object",
    debug: (args) => args.toList().join(" "),
    hashable: false,
    immutable: (args) => args.isFrozen,
    methods: {
      add: [
        "arg_name_or_value, value?, /, *, format?: string|NoneType",
        (args, first: Value, value: Value | undefined, format?: string | null) =>
          value === undefined
            ? args.addOne(undefined, first, format ?? undefined)
            : args.addOne(first, value, format ?? undefined),
      ],
      add_all: addsVector(ARGS_PARAMETERS.addAll),
      add_joined: addsVector(ARGS_PARAMETERS.addJoined),
      use_param_file: [
        "param_file_arg: string, *, use_always?: bool",
        (args, argument: string, useAlways?: boolean) => args.useParamFile(argument, { useAlways }),
      ],
      set_param_file_format: ["format: string", (args, format: "shell") => args.setParamFileFormat(format)],
    },
  });

  defineType(ComputedSubstitutions, {
    name: "TemplateDict",
    methods: {
      add: ["key: string, value: string, /", (dict, key: string, value: string) => dict.add(key, value)],
      add_joined: [
        `key: string, values: depset, /, ${TEMPLATE_JOIN_PARAMETERS.signature}`,
        (dict, key: string, values: Depset<Value>, ...rest: unknown[]) =>
          dict.addJoined(key, values, TEMPLATE_JOIN_PARAMETERS.collect(rest) as TemplateJoinOptions<Value>),
      ],
    },
  });

  defineType(RegisteredAction, {
    name: "Action",
    repr: (action) => action.description,
    fields: {
      args: (action) => action.args,
      argv: (action) => action.argv,
      content: contentOf,
      env: (action) => action.env,
      inputs: (action) => action.inputs,
      mnemonic: (action) => action.mnemonic,
      outputs: (action) => action.outputs,
      substitutions: (action) => action.substitutions,
    },
  });
}
