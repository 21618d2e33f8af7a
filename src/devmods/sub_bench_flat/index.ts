core.set_mapgen_setting("mg_name", "singlenode", true);
core.register_node("sub_bench_flat:rock", { tiles: ["blank.png"] });

export {};
