// The engine saves and frees a player up to half a second after they leave. A client that came back
// sooner would get its older inventory, and would crash a 5.15 server.

const departed: Registry<ObjectRef> = {};

function isStillThere(player: ObjectRef): boolean {
  for (const [, object] of pairs(core.object_refs)) if (object === player) return true;
  return false;
}

core.register_on_leaveplayer((player) => {
  departed[player.get_player_name()] = player;
});

core.register_on_prejoinplayer((name) => {
  for (const [other, player] of pairs(departed)) if (!isStillThere(player)) delete departed[other];
  return departed[name] && "Your last visit is still being saved. Try again in a second.";
});

export {};
