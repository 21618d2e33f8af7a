/**
 * The protocol of Luanti 5.10. Later servers speak it too, and so never send the diver a packet
 * that it would need zstd to read.
 */
export const PROTOCOL_VERSION = 46;

/** Positions travel in tenths of a node. */
export const UNITS_PER_NODE = 10;

/** What a client sends: the command's number, and the channel that orders it. */
export const TO_SERVER = {
  init: [0x02, 1],
  init2: [0x11, 1],
  modChannelLeave: [0x18, 0],
  playerPosition: [0x23, 0],
  gotBlocks: [0x24, 2],
  inventoryAction: [0x31, 0],
  chatMessage: [0x32, 0],
  playerItem: [0x37, 0],
  interact: [0x39, 0],
  nodeFields: [0x3b, 0],
  formFields: [0x3c, 0],
  haveMedia: [0x41, 2],
  clientReady: [0x43, 1],
  firstSrp: [0x50, 1],
  srpBytesA: [0x51, 1],
  srpBytesM: [0x52, 1],
  clientInfo: [0x53, 2],
} as const;

export const TO_CLIENT = {
  hello: 0x02,
  authAccept: 0x03,
  accessDenied: 0x0a,
  blockData: 0x20,
  addNode: 0x21,
  removeNode: 0x22,
  inventory: 0x27,
  timeOfDay: 0x29,
  clientModRestrictions: 0x2a,
  playerSpeed: 0x2b,
  mediaPush: 0x2c,
  chatMessage: 0x2f,
  objectRemoveAdd: 0x31,
  objectMessages: 0x32,
  hp: 0x33,
  movePlayer: 0x34,
  fov: 0x36,
  nodeDefinitions: 0x3a,
  announceMedia: 0x3c,
  itemDefinitions: 0x3d,
  playSound: 0x3f,
  stopSound: 0x40,
  privileges: 0x41,
  inventoryForm: 0x42,
  detachedInventory: 0x43,
  showForm: 0x44,
  movement: 0x45,
  spawnParticle: 0x46,
  addParticleSpawner: 0x47,
  camera: 0x48,
  hudAdd: 0x49,
  hudRemove: 0x4a,
  hudChange: 0x4b,
  hudSetFlags: 0x4c,
  hudSetParam: 0x4d,
  breath: 0x4e,
  setSky: 0x4f,
  dayNightRatio: 0x50,
  localAnimations: 0x51,
  eyeOffset: 0x52,
  deleteParticleSpawner: 0x53,
  clouds: 0x54,
  fadeSound: 0x55,
  playerList: 0x56,
  modChannelSignal: 0x58,
  nodeMetaChanged: 0x59,
  setSun: 0x5a,
  setMoon: 0x5b,
  setStars: 0x5c,
  movePlayerBy: 0x5d,
  srpChallenge: 0x60,
  formPrepend: 0x61,
  minimapModes: 0x62,
  setLighting: 0x63,
} as const;

export type ServerCommand = keyof typeof TO_SERVER;
export type ClientCommand = keyof typeof TO_CLIENT;

const namesByNumber = new Map<number, string>(Object.entries(TO_CLIENT).map(([name, id]) => [id, name]));

export function clientCommandName(id: number): string {
  return namesByNumber.get(id) ?? `0x${id.toString(16)}`;
}
