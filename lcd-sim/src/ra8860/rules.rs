//! What the RA8860 demands. The table in the module's docs lists the same.

crate::board::rules! {
    "ra8860":
    TIMING "timing" "section 5-3";
    PROTOCOL "protocol" "section 7-1";
    FRAME_LENGTH "frame-length" "figures 7-3, 7-5 and 7-7";
    I2C_CHAIN "i2c-chain" "figure 7-1";
    NO_RESET "no-reset" "section 7-6";
    RESET_PULSE "reset-pulse" "section 7-6";
    RESET_WAIT "reset-wait" "figure 9-1", Advice;
    UNKNOWN_COMMAND "unknown-command" "table 6-1";
    MISSING_PARAMETER "missing-parameter" "table 6-1";
    RESERVED "reserved" "section 6";
    STRAY_DATA "stray-data" "command 2Ch";
    ADDRESS_RANGE "address-range" "commands 2Ah and 2Fh";
    READ_SEQUENCE "read-sequence" "figure 7-9";
    COLOR_MODE "color-mode" "command BAh";
    LED_POLARITY "led-polarity" "section 7-9";
    LED_OVERLAP "led-overlap" "section 7-9";
    SUPPLY "supply" "table 7-8 and figure 8-3";
    V0 "v0" "section 7-7-3";
    POWER_ORDER "power-order" "figure 9-2", Advice;
    POWER_WAIT "power-wait" "figure 9-2", Advice;
    NO_DRIVE "no-drive" "figure 9-1";
    SLEEP_ORDER "sleep-order" "command 10h and figure 9-3", Advice;
    SLEEP_WAIT "sleep-wait" "figure 9-3", Advice;
    ASLEEP "asleep" "figure 9-3";
    WAKE_WAIT "wake-wait" "figure 9-3", Advice;
    NO_CLOCK "no-clock" "section 7-2 and table 7-10";
    SYNC "sync" "figure 9-5";
}
