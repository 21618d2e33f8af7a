import { publish } from "../sub_core/index";
import { complete_objective, currentObjective, is_done, register_objective } from "./plot/objectives";
import { register_on_objective_done, registered_objectives } from "./plot/objectives";
import { register_signal, registered_signals, send_signal } from "./plot/signals";
import { has_log, recover_log, register_log, registered_logs } from "./salvage/archive";

export const sub_story = publish("sub_story", {
  registered_objectives,
  register_objective,
  get_objective: (): string | undefined => currentObjective()?.name,
  is_done,
  complete_objective,
  register_on_objective_done,
  registered_signals,
  register_signal,
  send_signal,
  registered_logs,
  register_log,
  has_log,
  recover_log,
});
