// The fields that rulesim writes of the messages in Bazel's build.proto and analysis_v2.proto.
import { type IType, Root, type Type } from "protobufjs/light";

/** `name:type=number`, with `*` after the type of a repeated field. */
function message(text: string): IType {
  const fields = text.split(/\s+/).map((entry) => {
    const [name, type, id] = entry.split(/[:=]/);
    const rule = type.endsWith("*") ? "repeated" : undefined;
    return [name, { id: Number(id), type: type.replace("*", ""), rule }] as const;
  });
  return { fields: Object.fromEntries(fields) };
}

/** build.proto is proto2, where a field that holds its default is still written and numbers are not packed. */
const proto2 = (text: string) => ({ ...message(text), edition: "proto2" });
const proto3 = (text: string) => ({ ...message(text), edition: "proto3" });

const DICTS = "stringDictValue:StringEntry*=8 labelListDictValue:ListEntry*=10 stringListDictValue:ListEntry*=11";

const MESSAGES = {
  AttributeType: {
    edition: "proto2",
    values: {
      INTEGER: 1,
      STRING: 2,
      LABEL: 3,
      OUTPUT: 4,
      STRING_LIST: 5,
      LABEL_LIST: 6,
      OUTPUT_LIST: 7,
      DISTRIBUTION_SET: 8,
      LICENSE: 9,
      STRING_DICT: 10,
      LABEL_LIST_DICT: 12,
      STRING_LIST_DICT: 13,
      BOOLEAN: 14,
      TRISTATE: 15,
      INTEGER_LIST: 16,
      LABEL_DICT_UNARY: 19,
      SELECTOR_LIST: 20,
      LABEL_KEYED_STRING_DICT: 21,
    },
  },
  Tristate: { edition: "proto2", values: { NO: 0, YES: 1, AUTO: 2 } },
  TargetType: { edition: "proto2", values: { RULE: 1, SOURCE_FILE: 2, GENERATED_FILE: 3, PACKAGE_GROUP: 4 } },
  StringEntry: proto2("key:string=1 value:string=2"),
  ListEntry: proto2("key:string=1 value:string*=2"),
  License: proto2("licenseType:string*=1"),
  SelectorEntry: proto2(
    `label:string=1 intValue:int32=2 stringValue:string=3 booleanValue:bool=4 stringListValue:string*=6 ${DICTS}
     intListValue:int32*=13 labelDictUnaryValue:StringEntry*=15 isDefaultValue:bool=16
     labelKeyedStringDictValue:StringEntry*=17`,
  ),
  Selector: proto2("entries:SelectorEntry*=1 hasDefaultValue:bool=2 noMatchError:string=3"),
  SelectorList: proto2("type:AttributeType=1 elements:Selector*=2"),
  Attribute: proto2(
    `name:string=1 type:AttributeType=2 intValue:int32=3 stringValue:string=5 stringListValue:string*=6 license:License=7 ${DICTS}
     explicitlySpecified:bool=13 booleanValue:bool=14 tristateValue:Tristate=15 intListValue:int32*=17 labelDictUnaryValue:StringEntry*=19
     nodep:bool=20 selectorList:SelectorList=21 labelKeyedStringDictValue:StringEntry*=22`,
  ),
  ConfiguredRuleInput: proto2("label:string=1 configurationChecksum:string=2 configurationId:uint32=3"),
  Rule: proto2(
    `name:string=1 ruleClass:string=2 location:string=3 attribute:Attribute*=4 ruleInput:string*=5 ruleOutput:string*=6
     defaultSetting:string*=7 instantiationStack:string*=13 definitionStack:string*=14
     configuredRuleInput:ConfiguredRuleInput*=15`,
  ),
  SourceFile: proto2(
    `name:string=1 location:string=2 subinclude:string*=3 packageGroup:string*=4 visibilityLabel:string*=5
     feature:string*=6 packageContainsErrors:bool=9`,
  ),
  GeneratedFile: proto2("name:string=1 generatingRule:string=2 location:string=3"),
  PackageGroup: proto2("name:string=1 containedPackage:string*=2 includedPackageGroup:string*=3"),
  Target: proto2(
    "type:TargetType=1 rule:Rule=2 sourceFile:SourceFile=3 generatedFile:GeneratedFile=4 packageGroup:PackageGroup=5",
  ),
  QueryResult: proto2("target:Target*=1"),

  Configuration: proto3("id:uint32=1 mnemonic:string=2 platformName:string=3 checksum:string=4 isTool:bool=5"),
  ConfiguredTarget: proto3("target:Target=1 configuration:Configuration=2 configurationId:uint32=3"),
  CqueryResult: proto3("results:ConfiguredTarget*=1 configurations:Configuration*=2"),

  KeyValuePair: proto3("key:string=1 value:string=2"),
  Artifact: proto3("id:uint32=1 pathFragmentId:uint32=2 isTreeArtifact:bool=3"),
  ParamFile: proto3("execPath:string=1 arguments:string*=2"),
  Action: proto3(
    `targetId:uint32=1 aspectDescriptorIds:uint32*=2 mnemonic:string=4 configurationId:uint32=5 arguments:string*=6
     environmentVariables:KeyValuePair*=7 inputDepSetIds:uint32*=8 outputIds:uint32*=9 discoversInputs:bool=10
     executionInfo:KeyValuePair*=11 paramFiles:ParamFile*=12 primaryOutputId:uint32=13 executionPlatform:string=14
     templateContent:string=15 substitutions:KeyValuePair*=16 fileContents:string=17
     unresolvedSymlinkTarget:string=18 isExecutable:bool=19`,
  ),
  ActionOwner: proto3("id:uint32=1 label:string=2 ruleClassId:uint32=3"),
  DepSetOfFiles: proto3("id:uint32=1 transitiveDepSetIds:uint32*=2 directArtifactIds:uint32*=3"),
  AspectDescriptor: proto3("id:uint32=1 name:string=2 parameters:KeyValuePair*=3"),
  RuleClass: proto3("id:uint32=1 name:string=2"),
  PathFragment: proto3("id:uint32=1 label:string=2 parentId:uint32=3"),
  ActionGraphContainer: proto3(
    `artifacts:Artifact*=1 actions:Action*=2 targets:ActionOwner*=3 depSetOfFiles:DepSetOfFiles*=4
     configuration:Configuration*=5 aspectDescriptors:AspectDescriptor*=6 ruleClasses:RuleClass*=7
     pathFragments:PathFragment*=8`,
  ),
};

const ROOT = Root.fromJSON({ nested: MESSAGES }).resolveAll();

export type MessageName = keyof typeof MESSAGES;

export const messageType = (name: MessageName): Type => ROOT.lookupType(name);
