/**
 * Animals as code. Draw one about 100 units long with its head towards +z, out of a `trunk`, fins, wings,
 * horns and eyes; `creature` brings it to its true size and gives it the clips that every animal has.
 */
export * from "./creature";
export * from "./eye";
export * from "./fins";
export * from "./hide";
export * from "./motion";
export * from "./parts";
