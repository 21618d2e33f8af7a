import "./hull";
import "./hatch";
import "./lifepod/layout";
import "./lifepod/waking";
import "./lifepod/outfitting";
import "./builder";
