//! What the RA8816 demands. The table in the module's docs lists the same.

crate::board::rules! {
    "ra8816":
    TIMING "timing" "section 9-3";
    PROTOCOL "protocol" "section 6-1";
    FRAME_LENGTH "frame-length" "figures 6-12 to 6-14 and 6-20 to 6-22";
    INDEX_PHASE "index-phase" "section 6-1-3";
    I2C_CHAIN "i2c-chain" "figure 6-11";
    RESET_PULSE "reset-pulse" "table 9-8", Advice;
    RESET_WAIT "reset-wait" "table 9-8", Advice;
    COMMAND_WAIT "command-wait" "register 01h";
    ASLEEP "asleep" "section 6-10";
    WAKE_WAIT "wake-wait" "section 6-10", Advice;
    BUSY "busy" "register 0Fh";
    NO_SUCH_REGISTER "no-such-register" "section 5-2";
    WRITE_ONLY "write-only" "section 5-2", Advice;
    RESERVED "reserved" "tables 5-1 and 5-2", Advice;
    CURSOR "cursor" "registers 05h and 06h";
    WRITE_RANGE "write-range" "table 5-4";
    ROW_WRAP "row-wrap" "section 7-3-1", Advice;
    ICON_TEXT "icon-text" "section 6-4-4";
    CUT_CHARACTER "cut-character" "section 7-1";
    SPLIT_CODE "split-code" "section 7-1";
    WRONG_ROM "wrong-rom" "register 02h";
    MISSING_CHARACTER "missing-character" "section 6-2";
    GLYPH_OVERRUN "glyph-overrun" "register 18h";
    WINDOW "window" "registers 08h to 0Bh", Advice;
    SCROLL_OFFSET "scroll-offset" "register 0Ch";
    WRITE_WHILE_SCROLLING "write-while-scrolling" "register 0Eh";
    SUPPLY "supply" "table 6-2";
    V0 "v0" "sections 6-4-1 and 6-4-3";
}
