import { guestList } from "./rules";

export default () => {
  guestList({ name: "party", guests: ["Ada", "Bo"], visibility: ["//tests:__pkg__"] });
  guestList({ name: "quiet_night", guests: [], visibility: ["//tests:__pkg__"] });
};
