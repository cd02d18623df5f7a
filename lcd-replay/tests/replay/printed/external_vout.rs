use st7565r::{Bias, Config, Order, Ratio, Supply, checked};

const CONFIG: Config = checked!(
    Config::builder(128, 64)
        .column_offset(0)
        .start_line(0)
        .segment_order(Order::Normal)
        .common_order(Order::Normal)
        .bias(Bias::OneNinth)
        .ratio(Ratio::X4_5)
        .contrast(63)
        .supply(Supply::ExternalVout)
        .no_booster_command()
        .build()
);
