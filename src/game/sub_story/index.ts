import "./salvage/cutter";
import "./places/sites";
import "./places/smoke";
