import { S } from "../../text";
import { LAMPCAPS } from "../structures/lampcap";
import { registerOre, shining } from "./deep-kinds";
import { model, registerGround, registerNative, skin, sprite, STACKED } from "./kinds";

export function registerCavernNodes(water: string): void {
  registerGround("flowstone", S("Flowstone"));
  registerGround("mycelium", S("Mycelium"));
  registerGround("lampcap_stalk", S("Lampcap"), 4, shining(10));
  registerGround("lampcap_skin", S("Lampcap"), 4, shining(13));
  registerGround("lampcap_gills", S("Lampcap"), 4, shining(12));
  registerGround("lampcap_rim", S("Lampcap"), 4, shining(14));
  for (const name of Object.keys(LAMPCAPS)) registerNative(water, skin, name, S("Lampcap"), shining(14));

  registerNative(water, sprite, "spark_moss", S("Spark moss"), shining(13));
  registerNative(water, sprite, "fairy_bells", S("Fairy bells"), shining(14, 1.4));
  registerNative(water, sprite, "crozier", S("Violet crozier"), shining(13, 2));
  registerNative(water, sprite, "glow_thread", S("Glow thread"), { ...STACKED, ...shining(13) });
  registerNative(water, sprite, "glow_thread_tip", S("Glow thread"), { ...STACKED, ...shining(14) });
  registerNative(water, model, "young_lampcap", S("Young lampcap"), shining(14));
  registerNative(water, model, "puffball", S("Puffball"), shining(12));
  registerOre(water, "magnetite", S("Magnetite"));
}
