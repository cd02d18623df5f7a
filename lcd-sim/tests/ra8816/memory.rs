use crate::rig::Rig;

#[test]
fn graphics_bytes_run_to_the_right_with_d7_leftmost() {
    let mut rig = Rig::new();
    rig.at(0x01, 0x05).data(&[0x81, 0x40]);
    assert_eq!(rig.dots(), [(8, 5), (15, 5), (17, 5)]);
    assert_eq!(rig.cursor(), (0x03, 0x05));
}

#[test]
fn reads_may_wrap_but_graphics_writes_may_not() {
    let mut rig = Rig::new();
    rig.at(0x0F, 0x3F).data(&[0x01]);
    rig.at(0x00, 0x00).data(&[0x02]);
    assert_eq!(rig.at(0x0F, 0x3F).read(2), [0x01, 0x02]);
    rig.at(0x0F, 0x00).data(&[0x03, 0x04]);
    rig.ignored("row-wrap");
    assert_eq!(rig.chip.ram(0x00, 0x01), 0x04);
    rig.at(0x0F, 0x00).data(&[0x03]);
    rig.set(&[(0x05, 0x02)]);
    rig.data(&[0x04]);
    rig.ignored("row-wrap");
}

#[test]
fn ram_beside_the_panel_is_kept_but_not_shown() {
    let mut rig = Rig::new();
    rig.at(0x11, 0x00).data(&[0xFF]);
    assert_eq!((rig.chip.ram(0x11, 0x00), rig.dots()), (0xFF, vec![]));
}

#[test]
fn the_cursor_must_name_ram() {
    let mut rig = Rig::new();
    for (x, y) in [(0x12, 0x00), (0x1F, 0x00), (0x22, 0x00), (0x00, 0x51)] {
        rig.at(x, y).data(&[0xFF]);
        rig.broke("cursor");
    }
    rig.set(&[(0x05, 0x12)]);
    rig.ignored("cursor");
    rig.set(&[(0x04, 0x02)]);
    assert_eq!((rig.cursor(), rig.chip.register(0x04), rig.dots()), ((0, 0), 0x00, vec![]));
}

#[test]
fn bmod_says_where_a_write_may_go() {
    let places = [(0x00, 0x00), (0x00, 0x50), (0x20, 0x00), (0x00, 0x40)];
    for (mode, allowed) in [
        (0x00, [true, true, false, false]),
        (0x40, [true; 4]),
        (0x80, [false, false, true, true]),
        (0xC0, [false, false, true, true]),
    ] {
        let mut rig = Rig::new();
        rig.set(&[(0x03, mode)]);
        for ((x, y), allowed) in places.into_iter().zip(allowed) {
            rig.at(x, y).data(&[0xFF]);
            assert_eq!(rig.chip.ram(x, y) == 0xFF, allowed);
            if !allowed {
                rig.broke("write-range");
            }
        }
    }
}

#[test]
fn bmod_shapes_the_cursors_path() {
    for (mode, from, to) in [
        (0x02, (0x0F, 0x00), (0x00, 0x10)),
        (0x01, (0x0F, 0x00), (0x00, 0x08)),
        (0x02, (0x0F, 0x30), (0x00, 0x00)),
        (0x42, (0x0F, 0x00), (0x20, 0x00)),
        (0x42, (0x21, 0x00), (0x00, 0x10)),
        (0x42, (0x21, 0x30), (0x00, 0x40)),
        (0x42, (0x21, 0x40), (0x00, 0x00)),
        (0x82, (0x21, 0x00), (0x20, 0x10)),
        (0x82, (0x21, 0x30), (0x20, 0x00)),
        (0x81, (0x0F, 0x40), (0x00, 0x48)),
        (0x81, (0x0F, 0x48), (0x00, 0x40)),
        (0x00, (0x0F, 0x50), (0x00, 0x50)),
    ] {
        let mut rig = Rig::new();
        rig.set(&[(0x03, mode)]);
        rig.at(from.0, from.1).text(b"A");
        assert_eq!(rig.cursor(), to, "mode {mode:02X}h from {from:02X?}");
    }
}
