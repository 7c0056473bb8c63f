import { addSnapshotSerializer } from "../jest/snapshots";
import "./rulesim";

addSnapshotSerializer();

export { describeTargets } from "../jest/describe-targets";
