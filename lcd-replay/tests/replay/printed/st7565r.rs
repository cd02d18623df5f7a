use st7565r::{Bias, Booster, Config, Order, Ratio, checked};

const CONFIG: Config = checked!(
    Config::builder(128, 64)
        .column_offset(0)
        .start_line(32)
        .segment_order(Order::Reversed)
        .common_order(Order::Reversed)
        .bias(Bias::OneSeventh)
        .ratio(Ratio::X6_5)
        .contrast(24)
        .stepped_power_up()
        .booster(Booster::X5)
        .build()
);
