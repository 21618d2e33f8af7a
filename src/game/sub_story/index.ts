import "./salvage/cutter";
import "./places/sites";
