use st7565r::{Bias, Config, Controller, Order, Ratio, checked};

const CONFIG: Config = checked!(
    Config::builder(128, 64)
        .controller(Controller::Nt7534)
        .column_offset(0)
        .start_line(0)
        .segment_order(Order::Normal)
        .common_order(Order::Reversed)
        .bias(Bias::OneNinth)
        .ratio(Ratio::X4_5)
        .contrast(39)
        .build()
);
