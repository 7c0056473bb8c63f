export { json } from "./builtins/json";
export { proto } from "./builtins/proto";
export { universe } from "./builtins/universe";
export { builtin, call, type Callable } from "./calls/callable";
export { builtinSignature } from "./calls/describe-builtin";
export { keywordRoutine, routine, type Routine } from "./calls/routine";
export { isCallable } from "./calls/signature";
export { describeFunction, type FunctionDescription } from "./execution/closure";
export { Coverage, type FileCoverage } from "./execution/coverage";
export { compile, type CompileOptions, DEFAULT_MAX_SOURCE_SIZE, type Program } from "./execution/program";
export { compare, equals } from "./operations/compare";
export { fieldNames, getField, hasField } from "./operations/fields";
export { formatString, percentFormat } from "./operations/format";
export { binary } from "./operations/operators";
export { debugString, repr, str } from "./operations/print";
export { asSequence, contains, elements, index, isIterable, truth } from "./operations/sequences";
export { type ErrorKind, RulesimError } from "./runtime/error";
export { DEFAULT_MAX_STEPS, DEFAULT_MAX_VALUE_SIZE, watchMemory } from "./runtime/limits";
export type { Frame, Location } from "./runtime/location";
export { didYouMean } from "./runtime/spelling";
export {
  callerModule,
  callStack,
  captureStack,
  inStarlark,
  type Module,
  setHostStack,
  stackDepth,
} from "./runtime/stack";
export { type CallObserver, observeCalls, runThread, type ThreadOptions } from "./runtime/thread";
export type { Outline } from "./syntax/outline";
export type { Dialect, SyntaxOptions } from "./syntax/dialect";
export { adopt } from "./values/adopt";
export { Dict } from "./values/dict";
export { freeze, isImmutable } from "./values/freeze";
export { hashKey } from "./values/hash";
export { INSPECT, showAsStarlark } from "./values/inspection";
export { intern } from "./values/intern";
export { emptyRecord, isRecord, recordPrototype, type StarlarkRecord } from "./values/record";
export { StarlarkSet } from "./values/set";
export { compareStrings } from "./values/text";
export {
  addMembers,
  createType,
  defineType,
  memberNames,
  type Members,
  namespace,
  typeName,
  type TypeSpec,
} from "./values/types";
export { Float, isPlainObject, Range, Tuple, type Value } from "./values/value";
export { firstRepeat } from "./values/repeats";
export type { Vocabulary, WithheldArgument } from "./runtime/vocabulary";
export type { Predeclared } from "./syntax/resolver";
export { type Activation, inspection, type Inspector, inspectWith, tellInspector } from "./runtime/inspection";
