/** The game's real definitions, to run its own planning on other seeds. */
export const surveyOf = (server) =>
  server.lua(`
      local survey = sub_loader.require("sub_core/world/survey").currentSurvey()
      return {
        seed = sub_loader.require("sub_core/world/seed").worldSeed(),
        biomes = survey.biomes, climates = survey.climates, carvers = survey.carvers, structures = survey.structures,
        places = survey.terrain.layout.places,
      }`);
