import {
  ACTION_PARAMETERS,
  ActionFactory,
  ARGS_PARAMETERS,
  CommandLine,
  ComputedSubstitutions,
  RegisteredAction,
  TEMPLATE_JOIN_PARAMETERS,
  type VectorOptions,
} from "@rulesim/analysis";
import {
  type Depset,
  type File,
  type FileKind,
  type Parameters,
  type TemplateJoinOptions,
  unsupported,
} from "@rulesim/model";
import { defineType, type Value } from "@rulesim/starlark";
import { keywordMethod } from "./keyword-method";

const declares = (kind: FileKind) =>
  [
    "filename: string, *, sibling?: File|NoneType",
    (actions: ActionFactory, name: string, sibling?: File | null) => actions.declare(name, kind, sibling ?? undefined),
  ] as const;

/** `add_all` and `add_joined`, whose first argument is a name only if there is a second. */
const addsVector = (parameters: Parameters<VectorOptions>) =>
  [
    `arg_name_or_values, /, values?, ${parameters.signature}`,
    (args: CommandLine, ...given: Value[]) => {
      const options = parameters.collectChecked(given, 2);
      return given[1] === undefined
        ? args.addVector(undefined, given[0], options)
        : args.addVector(given[0], given[1], options);
    },
  ] as const;

export function bindActionTypes(): void {
  const { run, runShell } = ACTION_PARAMETERS;
  defineType(ActionFactory, {
    name: "actions",
    repr: ({ evaluation }) => `actions for<rule context for ${evaluation.target.label.toString()}>`,
    methods: {
      declare_file: declares("file"),
      declare_directory: declares("directory"),
      declare_symlink: declares("symlink"),
      args: ["", (actions) => actions.args()],
      template_dict: ["", (actions) => actions.templateDict()],
      run: [run.signature, (actions, ...given: Value[]) => actions.runChecked(run.collectChecked(given))],
      run_shell: [
        runShell.signature,
        (actions, ...given: Value[]) => actions.runShellChecked(runShell.collectChecked(given)),
      ],
      write: keywordMethod(ACTION_PARAMETERS.write, (actions: ActionFactory, options) => actions.write(options)),
      expand_template: keywordMethod(ACTION_PARAMETERS.expandTemplate, (actions: ActionFactory, options) =>
        actions.expandTemplate(options),
      ),
      symlink: keywordMethod(ACTION_PARAMETERS.symlink, (actions: ActionFactory, options) => actions.symlink(options)),
      do_nothing: keywordMethod(ACTION_PARAMETERS.doNothing, (actions: ActionFactory, options) =>
        actions.doNothing(options),
      ),
      declare_shareable_artifact: [
        "*args, **kwargs",
        () => {
          throw unsupported("ctx.actions.declare_shareable_artifact");
        },
      ],
    },
  });

  defineType(CommandLine, {
    name: "Args",
    repr: () => "context.args() object",
    debug: (args) => args.toList().join(" "),
    immutable: (args) => args.isFrozen,
    methods: {
      add: [
        "arg_name_or_value, /, value?, *, format?: string|NoneType",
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
    repr: (action) => `<action ${action.mnemonic} for ${action.outputFiles[0].rootRelativePath}>`,
    fields: {
      args: (action) => action.args,
      argv: (action) => action.argv,
      content: (action) => action.content,
      env: (action) => action.env,
      inputs: (action) => action.inputs,
      mnemonic: (action) => action.mnemonic,
      outputs: (action) => action.outputs,
      substitutions: (action) => action.substitutions,
    },
  });
}
