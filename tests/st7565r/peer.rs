//! An outside driver, the st7565 crate, on our model.

use display_interface_spi::SPIInterface;
use embedded_graphics::prelude::*;
use fastrand::Rng;
use lcd_sim::Model;
use lcd_sim::st7565r::{Module, St7565rModel, Supply};
use st7565::displays::{DOGL128_6_EXT12V, DOGM132W5};
use st7565::{DisplaySpecs, GraphicsPageBuffer, ST7565};
use st7565r::{Config, Single, TestPicture, modules};

use crate::reference::Stroke;
use crate::rig::{assert_shows, start};

fn compare<const WIDTH: usize, const HEIGHT: usize, const PAGES: usize>(
    specs: impl DisplaySpecs<WIDTH, HEIGHT, PAGES>,
    config: Config,
    module: Module,
) {
    let (their_chip, mut pins) = St7565rModel::spi(module);
    let mut buffer = GraphicsPageBuffer::new();
    let mut theirs =
        ST7565::new(SPIInterface::new(pins.spi, pins.a0), specs).into_graphics_mode(&mut buffer);
    theirs.reset(&mut pins.rst, &mut pins.delay).unwrap();
    let Ok(()) = TestPicture.draw(&mut theirs);
    theirs.flush().unwrap();
    theirs.set_display_on(true).unwrap();

    let mut memory = Single::<WIDTH, PAGES>::new();
    let (our_chip, mut ours, _) = start(module, config, &mut memory);
    let Ok(()) = TestPicture.draw(&mut ours);
    ours.flush().unwrap();
    assert!(!our_chip.screen().is_blank());
    assert_shows(&our_chip, &their_chip.screen());
    assert_eq!(our_chip.settings(), their_chip.settings());

    let mut rng = Rng::with_seed(6);
    // That crate visits every pixel of an area, so the huge ones are left out.
    let is_small = |stroke: &Stroke| {
        matches!(stroke, Stroke::Clear(_) | Stroke::Pixels(_) | Stroke::Colors(..))
    };
    let size = ours.size();
    for stroke in
        std::iter::repeat_with(|| Stroke::random(&mut rng, size)).filter(is_small).take(40)
    {
        our_chip.board().take_traffic();
        their_chip.board().take_traffic();
        stroke.draw_with(&mut ours, |_, _, _| unreachable!());
        stroke.draw_with(&mut theirs, |_, _, _| unreachable!());
        ours.flush().unwrap();
        theirs.flush().unwrap();
        assert_shows(&our_chip, &their_chip.screen());
        assert!(our_chip.board().traffic().bytes() <= their_chip.board().traffic().bytes());
    }
    // It never writes the RAM off the glass.
    assert_eq!(their_chip.board().broken_rules(), ["st7565r.hidden-noise"]);
}

#[test]
fn it_gives_the_same_picture_and_never_takes_fewer_bytes() {
    compare(DOGM132W5, modules::DOGM132, Module::new(132, 32).with_reversed_segments());
    let dogl = Module::new(128, 64).with_reversed_commons().with_column_offset(4);
    compare(
        DOGL128_6_EXT12V,
        modules::DOGL128_EXTERNAL_12V,
        dogl.with_supply(Supply::ExternalVout),
    );
}
