//! The glass as an image and in the terminal. The images stay in `target/tmp`, to look at.

use std::collections::HashSet;
use std::path::Path;

use embedded_hal::spi::SpiDevice;
use lcd_sim::Picture;
use lcd_sim::ra8860::{self, Ra8860Model};
use lcd_sim::segment::{Artwork, BarStyle, Symbol};

use crate::*;

glass! {
    const DIGIT on OUTPUTS;
    field ONLY = [cell[4: A B, 5: C D, 6: E F, 7: G]];
}

/// Where the middles of the segments a to g lie, in hundredths of the glass's inked area.
const MIDDLES: [(u32, u32); 7] =
    [(57, 5), (88, 27), (80, 73), (43, 95), (12, 73), (20, 27), (50, 50)];

/// The colour of each segment of `DIGIT`.
fn segments(picture: &Picture) -> [[u8; 3]; 7] {
    const BORDER: u32 = 65;
    let place = |share: u32, size: u32| BORDER + share * (size - 2 * BORDER) / 100;
    MIDDLES
        .map(|(x, y)| picture.rgb(place(x, picture.width()), place(y, picture.height())).unwrap())
}

fn keep(picture: &Picture, name: &str) {
    picture.save_png(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)).unwrap();
}

/// The segments b, c, f and g.
fn four() -> Ram {
    Ram::with(&[(4, 0x02), (5, 0x01), (6, 0x02), (7, 0x01)])
}

/// An RA8860 with these bytes for SEG4 and SEG5, on COM0 and on COM1.
fn colored(module: ra8860::Module, [first, second]: [u16; 2]) -> Dots {
    let module = module.with_supply(ra8860::Supply::ExternalLevels).without_reset_pin();
    let (chip, pins) = Ra8860Model::three_wire(module);
    let mut ram = [0x00; 80];
    (ram[2], ram[42]) = (first, second);
    for word in [0x2C].into_iter().chain(ram.map(|byte| 0x200 | byte)).chain([0x28]) {
        pins.spi(10).write(&[word]).unwrap();
    }
    chip.dots()
}

#[test]
fn lit_segments_are_dark_and_unlit_ones_faint() {
    let picture = Artwork::new(&DIGIT).picture(&four().dots());
    let green = segments(&picture).map(|[_, green, _]| green);
    assert_eq!(green.map(|green| green < 60), [false, true, true, false, false, true, true]);
    let ground = picture.rgb(picture.width() / 2, picture.height() * 2 / 5).unwrap()[1];
    assert!((ground - 20..ground - 4).contains(&green[0]), "{green:?} on {ground}");
}

#[test]
fn contrast_follows_the_drive_voltage() {
    let [faint, right, dark] = [4200, 3300, 2600].map(|best| {
        let dots = four().dots_on(Module::new(Package::Lqfp64).with_best_drive(best));
        let [unlit, lit, ..] = segments(&Artwork::new(&DIGIT).picture(&dots));
        (unlit[1] < 100, lit[1] < 100)
    });
    assert_eq!([faint, right, dark], [(false, false), (false, true), (true, true)]);
}

#[test]
fn colour_glass_is_drawn_in_colour() {
    let module = ra8860::Module::new(80);
    for (module, ram, ground, name) in [
        (module, [0x63, 0x05], true, "normally-white.png"),
        (module.with_normally_black_glass(), [0x14, 0x02], false, "normally-black.png"),
    ] {
        let dots = colored(module, ram);
        assert_eq!(dots.text(ONLY), "7");
        let picture = Artwork::new(&DIGIT).picture(&dots);
        keep(&picture, name);
        let [a, b, c, d, ..] = segments(&picture).map(|rgb| rgb.map(|light| light > 128));
        assert_eq!([a, b, c], [[true, false, false], [false, true, false], [false, false, true]]);
        assert_eq!(d, [ground; 3]);
        assert!(Artwork::new(&DIGIT).terminal(&dots, 40).contains("\x1b[38;2;255;0;0m"));
    }
}

#[test]
fn each_electrode_has_a_place_of_its_own() {
    let artwork = Artwork::new(&PANEL);
    let mut seen = HashSet::new();
    // One dot of the two-dot logo lights nothing, and stands for the blank glass.
    let dots = PANEL.entries().iter().flat_map(|entry| entry.element().dots());
    for dot in dots.filter(|&dot| dot != LOGO.dots()[1]) {
        let mut ram = Ram::blank();
        ram.set_dot(dot, true);
        assert!(seen.insert(artwork.terminal(&ram.dots(), 60)), "{dot}");
    }
}

#[test]
fn the_terminal_picture_keeps_to_its_columns() {
    let text = Artwork::new(&PANEL).terminal(&Ram([0xFF; 52]).dots(), 60);
    assert!(text.lines().all(|line| line.chars().count() == 60), "{text}");
    assert!(text.contains('⣿') && !text.contains('\x1b'));
    assert_eq!(Artwork::new(&PANEL).terminal(&four().dots(), 0), "");
}

#[test]
fn each_builder_changes_the_look() {
    let mut ram = Ram::with(&[(16, 0x07), (9, 0x01), (17, 0x0B), (18, 0x17), (19, 0x83)]);
    ram.number(READING, -125, 1).unwrap();
    for (field, text) in [(TIME, "4:7"), (FOURTEEN, "K"), (SIXTEEN, "W")] {
        ram.text(field, text).unwrap();
    }
    let (dots, plain) = (ram.dots(), Artwork::new(&PANEL));
    keep(&plain.picture(&dots), "panel.png");
    let triangle = Symbol::polygons(&[&[(0.0, 22.0), (11.0, 0.0), (22.0, 22.0)]]);
    for artwork in [
        plain.clone().with_symbol(LOGO, "温度"),
        plain.clone().with_symbol(CELSIUS, Symbol::boxed("°C")),
        plain.clone().with_symbol(ALARM, triangle),
        plain.clone().with_bar_style(BATTERY, BarStyle::Level),
        plain.clone().with_place(WIND, 0, 0, 50),
    ] {
        assert_ne!(artwork.terminal(&dots, 60), plain.terminal(&dots, 60));
    }
}

#[test]
#[should_panic = "DIGIT has no such part on (SEG19, COM0)"]
fn a_part_of_another_glass_is_refused() {
    let _ = Artwork::new(&DIGIT).with_place(WIND, 0, 0, 50);
}

#[test]
fn members_that_share_dots_are_drawn_one_at_a_time() {
    glass! {
        const SHARED on OUTPUTS;
        group SCALE = [CELSIUS[(4, 0), (4, 1)], FAHRENHEIT[(4, 0), (4, 2)]];
    }
    let artwork = Artwork::new(&SHARED).with_symbol(CELSIUS, "C");
    let [blank, shared, first, second] = [0, 0b001, 0b011, 0b101]
        .map(|commons| artwork.terminal(&Ram::with(&[(4, commons)]).dots(), 40));
    assert_eq!(shared, blank);
    assert_eq!(HashSet::from([blank, first, second]).len(), 3);
}
