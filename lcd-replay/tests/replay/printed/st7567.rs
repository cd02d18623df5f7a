use st7565r::{Bias, Booster, Config, Controller, Order, Ratio, checked};

const CONFIG: Config = checked!(
    Config::builder(128, 64)
        .controller(Controller::St7567)
        .column_offset(0)
        .start_line(0)
        .segment_order(Order::Normal)
        .common_order(Order::Reversed)
        .bias(Bias::OneNinth)
        .ratio(Ratio::X4_5)
        .contrast(39)
        .booster(Booster::X6)
        .build()
);
