//! What the ST7565R demands. The table in the module's docs lists the same.

const SET_UP: &str = "ST7565R datasheet, Instruction Setup";
const RESET: &str = "ST7565R datasheet, Reset Timing";
const COMMANDS: &str = "LCM12864-14 datasheet, part 8, command table";
const COLUMN: &str = "LCM12864-14 datasheet, part 8, command 4";
const POWER: &str = "LCM12864-14 datasheet, part 8, command 16";
const AC: &str = "LCM12864-14 datasheet, part 6, 2.2";

crate::board::rules! {
    "st7565r":
    NO_RESET "no-reset" "LCM12864-14 datasheet, part 8, command 14";
    RESET_PULSE "reset-pulse" RESET;
    RESET_WAIT "reset-wait" SET_UP, Advice;
    // A look-alike's wait is its reset time, and no mere recommendation.
    RESET_TIME "reset-wait" "the chip's datasheet, reset timing";
    EXTERNAL_SUPPLY "external-supply" "ST7565R datasheet, reset";
    POWER_DEADLINE "power-deadline" SET_UP, Advice;
    POWER_ORDER "power-order" SET_UP, Advice;
    POWER_DOWN "power-down" SET_UP;
    POWER_MODE "power-mode" POWER;
    NO_DRIVE "no-drive" POWER;
    V0_MAXIMUM "v0-maximum" "ST7565R datasheet, Absolute Maximum Ratings";
    NOISE_SHOWN "noise-shown" SET_UP;
    HIDDEN_NOISE "hidden-noise" SET_UP, Advice;
    UNKNOWN_COMMAND "unknown-command" COMMANDS;
    UNLISTED_COMMAND "unlisted-command" "the chip's datasheet, command table", Advice;
    SLEEP_MODE "sleep-mode" "ST7565R datasheet v1.7, command table", Advice;
    TEST_COMMAND "test-command" COMMANDS;
    PARAMETER "parameter" COMMANDS;
    PAGE_RANGE "page-range" "ST7565R datasheet, Page Address Set";
    COLUMN_RANGE "column-range" COLUMN;
    HALF_COLUMN "half-column" COLUMN, Advice;
    COLUMN_IN_MODIFY "column-in-modify" "LCM12864-14 datasheet, part 8, command 12", Advice;
    PARTIAL_BYTE "partial-byte" "ST7565R datasheet, The 4-line SPI Interface";
    SPI_TIMING "spi-timing" AC;
    PARALLEL_TIMING "parallel-timing" AC;
    STROBE "strobe" AC;
    I2C_TIMING "i2c-timing" "I2C-bus specification, fast mode";
    I2C_PROTOCOL "i2c-protocol" "ST7567S datasheet, I2C interface";
}
