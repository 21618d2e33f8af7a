import { type KeptView, must, optional, type Rules } from "../../sub_core/index";

/** Paid for, and stored with the bay, so that a restart only pauses it. */
export interface Job {
  readonly title: string;
  readonly entities: string[];
  readonly site: Position;
  readonly yaw: number;
  /** Of the power cell that went into it. */
  readonly charge: number;
  seconds: number;
}

export interface Bay {
  waypoint: number;
  yaw: number;
  job?: Job;
}

export const BAY_FIELDS: Rules = {
  waypoint: must.number,
  yaw: must.number,
  job: optional(
    must.have({
      title: must.text,
      entities: must.listOf(must.name),
      site: must.place,
      yaw: must.number,
      charge: must.number,
      seconds: must.number,
    }),
  ),
};

export interface BayView extends KeptView<Bay> {
  /** The hologram of what is being built. */
  ghost?: ObjectRef;
  sinceEffects: number;
  /** Which of its two clips it plays. */
  isWorking?: boolean;
}

export const BAY = "sub_vehicles:constructor";
export const BAY_ITEM = "sub_vehicles:item_constructor";
export const RECIPE_TYPE = "constructor";
/** The height of its origin when it has surfaced. */
export const FLOATING_Y = 0.5;
