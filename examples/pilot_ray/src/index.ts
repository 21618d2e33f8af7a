// A creature with an instinct of its own. It borrows one of the game's models.
const [S] = core.get_translator("pilot_ray");

const FOLLOW_PRIORITY = 15;

sub_mobs.register_creature("pilot_ray:ray", {
  title: S("Pilot ray"),
  scan: S("It follows larger animals for what they stir up, and takes you for one."),
  model: "sub_mobs_rabbitray",
  scale: 0.5,
  glow: 12,
  size: { x: 0.7, y: 0.2, z: 0.6 },
  hp: 6,
  speed: 2,
  view_range: 14,
  // Each runs a few times a second. The goal with the highest priority wins.
  instincts: [
    (self) => {
      if (mobkit.get_queue_priority(self) >= FOLLOW_PRIORITY) return;
      const diver = mobkit.get_nearby_player(self);
      // With no `attack`, a chase only keeps close.
      if (diver !== undefined) sub_mobs.hq_water_chase(self, FOLLOW_PRIORITY, 2.5, 3, diver);
    },
    sub_mobs.instincts.roam(12),
  ],
  habitats: [{ biomes: ["sub_core:shallows", "sub_core:forest"], stock: 1, dist: 30, height_max: -2 }],
});
