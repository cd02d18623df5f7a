//! What the ST7565R demands. The table in the module's docs lists the same.

use crate::board::Rule;

const SET_UP: &str = "ST7565R datasheet, Instruction Setup";
const RESET: &str = "ST7565R datasheet, Reset Timing";
const COMMANDS: &str = "LCM12864-14 datasheet, part 8, command table";
const COLUMN: &str = "LCM12864-14 datasheet, part 8, command 4";
const POWER: &str = "LCM12864-14 datasheet, part 8, command 16";
const AC: &str = "LCM12864-14 datasheet, part 6, 2.2";

pub const NO_RESET: Rule =
    Rule::new("st7565r.no-reset", "LCM12864-14 datasheet, part 8, command 14");
pub const RESET_PULSE: Rule = Rule::new("st7565r.reset-pulse", RESET);
pub const RESET_WAIT: Rule = Rule::new("st7565r.reset-wait", SET_UP);
pub const POWER_DEADLINE: Rule = Rule::new("st7565r.power-deadline", SET_UP);
pub const POWER_ORDER: Rule = Rule::new("st7565r.power-order", SET_UP);
pub const POWER_DOWN: Rule = Rule::new("st7565r.power-down", SET_UP);
pub const POWER_MODE: Rule = Rule::new("st7565r.power-mode", POWER);
pub const NO_DRIVE: Rule = Rule::new("st7565r.no-drive", POWER);
pub const V0_MAXIMUM: Rule =
    Rule::new("st7565r.v0-maximum", "ST7565R datasheet, Absolute Maximum Ratings");
pub const NOISE_SHOWN: Rule = Rule::new("st7565r.noise-shown", SET_UP);
pub const HIDDEN_NOISE: Rule = Rule::new("st7565r.hidden-noise", SET_UP);
pub const UNKNOWN_COMMAND: Rule = Rule::new("st7565r.unknown-command", COMMANDS);
pub const TEST_COMMAND: Rule = Rule::new("st7565r.test-command", COMMANDS);
pub const PARAMETER: Rule = Rule::new("st7565r.parameter", COMMANDS);
pub const PAGE_RANGE: Rule = Rule::new("st7565r.page-range", "ST7565R datasheet, Page Address Set");
pub const COLUMN_RANGE: Rule = Rule::new("st7565r.column-range", COLUMN);
pub const HALF_COLUMN: Rule = Rule::new("st7565r.half-column", COLUMN);
pub const COLUMN_IN_MODIFY: Rule =
    Rule::new("st7565r.column-in-modify", "LCM12864-14 datasheet, part 8, command 12");
pub const PARTIAL_BYTE: Rule =
    Rule::new("st7565r.partial-byte", "ST7565R datasheet, The 4-line SPI Interface");
pub const SPI_TIMING: Rule = Rule::new("st7565r.spi-timing", AC);
pub const PARALLEL_TIMING: Rule = Rule::new("st7565r.parallel-timing", AC);
pub const STROBE: Rule = Rule::new("st7565r.strobe", AC);
