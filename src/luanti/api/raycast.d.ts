/** @noSelfInFile */

/** Only a raycast fills these in. */
interface Intersection {
  intersection_point: Vector;
  intersection_normal: Vector;
  box_id: number;
}
interface PointedNothing {
  type: "nothing";
}
interface PointedNode extends Partial<Intersection> {
  type: "node";
  /** The node itself. */
  under: Vector;
  /** Its neighbour on the side that is pointed at. */
  above: Vector;
}
interface PointedObject extends Partial<Intersection> {
  type: "object";
  ref: ObjectRef;
}
type PointedThing = PointedNothing | PointedNode | PointedObject;
type RaycastHit = (PointedNode & Intersection) | (PointedObject & Intersection);

interface RaycastMethods {
  next(): RaycastHit | undefined;
}
/** Gives its hits nearest first, in a `for...of` loop or through `next`. */
type Raycast = LuaIterable<RaycastHit> & RaycastMethods;

declare function Raycast(
  from: Position,
  to: Position,
  objects?: boolean,
  liquids?: boolean,
  pointabilities?: Pointabilities,
): Raycast;

/** @noSelf */
interface Core {
  raycast(
    from: Position,
    to: Position,
    objects?: boolean,
    liquids?: boolean,
    pointabilities?: Pointabilities,
  ): Raycast;
  /** Every node but air blocks the line. */
  line_of_sight(from: Position, to: Position): LuaMultiReturn<[clear: boolean, blocker: Vector | undefined]>;
  get_pointed_thing_position(pointed: PointedThing, above?: boolean): Vector | undefined;
  pointed_thing_to_face_pos(placer: ObjectRef, pointed: PointedNode): Vector;
}
