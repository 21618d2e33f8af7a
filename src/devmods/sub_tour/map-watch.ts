import { directionOf, type View } from "./view";

const BLOCK = 16;
const BLOCK_RADIUS = (BLOCK * math.sqrt(3)) / 2;
const ASPECT = 16 / 9;

/** A map block, with its distance in blocks along the farthest axis, which is the order of sending. */
interface Block {
  readonly position: Position;
  readonly shell: number;
  readonly distance: number;
}

/** The blocks that reach into the picture, nearest first. The cone is a little narrower than the one the server sends. */
function blocksInView(view: View, fov: number, range: number, feet: Position): Block[] {
  const halfAngle = math.atan(math.tan(math.rad(math.min(fov, 160)) / 2) * ASPECT);
  const direction = directionOf(view);
  const apex = vector.subtract(view.at, vector.multiply(direction, BLOCK_RADIUS / math.sin(halfAngle)));
  const home = vector.floor(vector.divide(vector.round(feet), BLOCK));
  const reach = math.ceil(range / BLOCK);
  const blocks: Block[] = [];
  for (let x = -reach; x <= reach; x++) {
    for (let y = -reach; y <= reach; y++) {
      for (let z = -reach; z <= reach; z++) {
        const position = vector.offset(home, x, y, z);
        const centre = vector.add(vector.multiply(position, BLOCK), BLOCK / 2);
        const distance = vector.distance(view.at, centre);
        if (distance > range || vector.angle(vector.subtract(centre, apex), direction) > halfAngle) continue;
        blocks.push({ position, distance, shell: math.max(math.abs(x), math.abs(y), math.abs(z)) });
      }
    }
  }
  table.sort(blocks, (a, b) => a.shell < b.shell);
  return blocks;
}

/** Tells when the client has all of the map in view. */
export class MapWatch {
  private readonly blocks: Block[];
  private arrived = 0;

  constructor(
    private readonly player: PlayerRef,
    view: View,
    fov: number,
    range: number,
  ) {
    this.blocks = blocksInView(view, fov, range, player.get_pos());
  }

  /** The share, from 0 to 1, that the client can draw by now. */
  progress(): number {
    const fog = this.player.get_sky(true).fog?.fog_distance ?? -1;
    while (this.arrived < this.blocks.length) {
      const block = this.blocks[this.arrived]!;
      // The server sends nothing from behind the fog, and no empty blocks from the last shell before it.
      const isFogged = fog >= 0 && (block.distance > fog || block.shell >= math.ceil(fog / BLOCK));
      if (!isFogged && !this.isMeshed(block.position)) return this.arrived / this.blocks.length;
      this.arrived++;
    }
    return 1;
  }

  /** A client acknowledges a block once it has meshed it, and only then does the server refuse to send it again. */
  private isMeshed(block: Position): boolean {
    return (
      core.compare_block_status(vector.multiply(block, BLOCK), "loaded") === true &&
      !this.player.send_mapblock(block)
    );
  }
}
