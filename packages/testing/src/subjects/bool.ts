import { ScalarSubject } from "./scalar";

export class BoolSubject extends ScalarSubject<boolean> {}
