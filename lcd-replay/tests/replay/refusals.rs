//! Files and options that cannot be used end with status 2 and name the cause.

use crate::exports::zip;
use crate::formats::wave;
use crate::run::replay;

#[track_caller]
fn assert_refuses(file: impl AsRef<[u8]>, cause: &str) {
    replay(file, "--chip st7565r").gives(2, &["error: cannot use capture", cause]);
}

#[test]
fn what_is_no_recording() {
    assert_refuses("", "empty");
    assert_refuses("Dear reader,\nthis is a letter.\n", "not VCD");
    assert_refuses([0x7F, b'E', b'L', b'F', 2, 1, 1, 0, 9, 8, 7, 6], "not VCD");
    assert_refuses(b"<SALEAE>\0\0\0\0", "binary export");
    assert_refuses(zip(&[("meta.json", b"{}")]), "Saleae session");
    assert_refuses("name,type,start_time,duration,mosi\nSPI,result,0.1,1e-6,0xAF\n", "raw data");
    assert_refuses("Time [s],CS\n", "no levels");
    assert_refuses("Time [s],CS,SCK,MOSI\n0.0,3.29,0.02,0.01\n", "only digital channels");
}

#[test]
fn a_table_that_is_ambiguous_or_damaged() {
    let csv = wave().logic2();
    assert_refuses(csv.replace('.', ","), "decimal commas");
    assert_refuses(csv.replace("0.000000000", "#VALUE!"), "line 2: `#VALUE!` is no time");
    assert_refuses(wave().csv("Time", ",", |time| time.to_string()), "no stated unit");
    assert_refuses(wave().sigrok_csv(2).replace("; Samplerate: 2 MHz\n", ""), "--sample-rate");
    assert_refuses(
        csv.replace("0.000012000,0", "0.000012000,2"),
        "line 4: `2` under `CS` is not a level",
    );
    assert_refuses(csv.replace("0.000013000", "0.000001000"), "line 5: the time goes back");
    assert_refuses(csv.replace("0.000013000", "0.0000l3000"), "line 5: `0.0000l3000` is no time");
}

#[test]
fn a_damaged_dump_or_session() {
    let (wave, vcd) = (wave(), wave().sigrok_vcd(2));
    assert_refuses(vcd.replace("$timescale 100 ps $end", ""), "no $timescale");
    assert_refuses(vcd.replace("#100000 0!", "#100000 0?"), "no $var declares the code `?`");
    assert_refuses(&wave.sr(2)[..100], "damaged zip");
    let (metadata, raw) = (wave.metadata(2, 1), wave.raw(2, 1));
    let members = [("metadata", metadata.as_bytes()), ("logic-1-1", &raw), ("logic-1-3", &raw)];
    assert_refuses(zip(&members), "part 2 of its samples is missing");
    let no_unit = metadata.replace("unitsize=1", "unitsize=0");
    assert_refuses(
        zip(&[("metadata", no_unit.as_bytes()), ("logic-1", &raw)]),
        "`unitsize` as `0`",
    );
}

#[test]
fn the_limits() {
    let line = |bytes: usize| format!("{}\n{}", "x".repeat(bytes), wave().logic2());
    replay(line(65_536), "--chip st7565r").gives(0, &[]);
    assert_refuses(line(65_537), "line 1 is longer than the limit of 65536 bytes");

    let table = |channels: usize| {
        format!("Time [s]{}\n0.5{}\n", ",probe".repeat(channels), ",0".repeat(channels))
    };
    replay(table(64), "--chip st7565r").gives(2, &["cannot tell"]);
    assert_refuses(table(65), "limit of 64");
    assert_refuses(
        "$timescale 1 ns $end $var wire 65 ! bus $end $enddefinitions $end",
        "limit of 64",
    );
    assert_refuses(zip(&[("metadata", wave().metadata(2, 9).as_bytes())]), "limit of 64");
    assert_refuses(wave().logic2() + "2592001,0,0,0,0,0\n", "limit of 30 days");
}

#[test]
fn a_session_is_refused_by_its_stated_size_and_held_to_it() {
    let metadata = wave().metadata(2, 1);
    let stating = |size: u32| {
        let mut file = zip(&[
            ("metadata", metadata.as_bytes()),
            ("logic-1-1", &[0; 99]),
            ("logic-1-2", &[0; 99]),
            ("logic-1-3", &[0; 99]),
        ]);
        // The unpacked size stands 24 bytes into each entry of the central directory.
        let entries: Vec<usize> =
            (0..file.len()).filter(|&at| file[at..].starts_with(b"PK\x01\x02")).collect();
        entries[1..]
            .iter()
            .for_each(|at| file[at + 24..][..4].copy_from_slice(&size.to_le_bytes()));
        file
    };
    assert_refuses(stating(3 << 30), "more than the limit of 8 GiB");
    assert_refuses(stating(50), "damaged zip");
}

#[test]
fn options_that_cannot_be_used() {
    for (options, cause) in [
        ("", "--chip"),
        ("--chip ssd1306", "st7565r"),
        ("--chip st7565r --bus 3-wire", "choose spi, 8080 or 6800"),
        ("--chip st7565r --bus i2c", "st7567s"),
        ("--chip st7565r --from 3", "unit"),
        ("--chip st7565r --from 2s", "past its end"),
        ("--chip st7565r --to -1s", "before its start"),
        ("--chip st7565r --from 20us --to 10us", "--from must be before --to"),
        ("--chip st7565r --wire clk", "WIRE=CHANNEL"),
        ("--chip st7565r --wire sck=D9", "no single channel is called `D9`"),
        ("--chip st7565r --wire sck=CS --wire a0=CS", "both sck and a0"),
        ("--chip st7565r --wire cs=CS --wire cs1=RES", "cascade"),
        ("--chip st7565r --size 133x64", "132x64"),
        ("--chip st7565r --size 128x64 --offset 5", "132 at most"),
        ("--chip st7565r --rom big5", "--rom does not apply"),
        ("--chip ra8816 --size 128x60", "32, 48, 54 or 64"),
        ("--chip ra8860 --segments 80,80", "is for 2 chips"),
        ("--chip aip16c23 --address 3C", "answers at 3Eh"),
        ("--chip st7565r --png capture", "would be overwritten"),
        ("--chip st7565r --ram no/such/folder", "cannot write"),
    ] {
        replay(wave().logic2(), options).gives(2, &[cause]);
    }
}
