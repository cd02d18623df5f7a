//! The `glass!` macro and the constructors behind it.

/// Describes a segment glass from its pin table, and checks it while the program builds.
///
/// The first line names the [`Glass`](crate::glass::Glass) and the chip's
/// [`Outputs`](crate::glass::Outputs). Each further line makes one constant, as visible as the
/// glass. A dot is `(SEG, COM)`, by the chip's numbers.
///
/// ```
/// use lcd_common::glass::{Outputs, glass};
///
/// glass! {
///     /// The front panel.
///     const PANEL on Outputs::new("my chip", 0..=31, 4);
///     field TIME = [
///         minus(8, 0),
///         cell[0: _ B C _],
///         cell[1: F G E D, 2: A B C DP],
///         colon(8, 1),
///         cell[3: F G E D, 4: A B C _],
///     ];
///     icon ALARM = (4, 3);
///     icon LOGO = [(9, 0), (9, 1)];
///     group UNIT = [VOLT(10, 0), AMPERE(10, 1)];
///     group SCALE = [CELSIUS[(14, 0), (14, 1)], FAHRENHEIT[(14, 0), (14, 2)]];
///     bar BATTERY = [(11, 0), (11, 1), (11, 2)] outline(11, 3);
///     ring WIND = [(12, 0), (13, 2), (12, 1), (13, 0)];
/// }
/// ```
///
/// A `field` lists up to 24 characters from left to right. In a `cell`, `1: F G E D` is a row of
/// the pin table: on SEG1, COM0 drives `F`, COM1 `G`, and so on. `_` skips a common, and trailing
/// ones may be left out. The names are those of [`Segments`](crate::glass::Segments); name only
/// what is fitted, and join segments that share one dot as `B+C`. A mark is attached by its name
/// in a cell (`DP`, `COL`, `MINUS`, `PLUS`) or stands between cells as `point`, `colon`, `minus`
/// or `plus`.
///
/// A member of a `group` has one dot or a list of them, and may share some with other members.
///
/// The build stops, naming the dot, if any other dot is used twice or the chip lacks it, or if a
/// character has a segment twice.
#[macro_export]
macro_rules! glass {
    (
        $(#[$glass_meta:meta])*
        $vis:vis const $glass:ident on $outputs:expr;
        $($(#[$meta:meta])* $kind:ident $name:ident = $body:tt $(outline $outline:tt)?;)*
    ) => {
        $($crate::__glass_part!($kind [$(#[$meta])* $vis const] $vis, $name $body $($outline)?);)*

        $(#[$glass_meta])*
        #[allow(dead_code)]
        $vis const $glass: $crate::glass::Glass = $crate::glass::__private::glass(
            ::core::stringify!($glass),
            $outputs,
            &[$($crate::__glass_part!(@entry $kind $name $body)),*],
        );
    };
}

// By this path the name means the macro alone; at the crate's root it is the module too.
pub use glass;

/// The [`Segments`](crate::glass::Segments) of these names, for a constant, where `|` does not work.
///
/// ```
/// use lcd_common::glass::{Segments, segments};
///
/// const SEVEN: Segments = segments!(A B C);
/// assert_eq!(SEVEN, Segments::A | Segments::B | Segments::C);
/// ```
#[macro_export]
macro_rules! segments {
    ($($name:ident)*) => {
        $crate::glass::Segments::empty()$(.union($crate::glass::Segments::$name))*
    };
}

pub use segments;

#[doc(hidden)]
#[macro_export]
macro_rules! __glass_part {
    (field [$($head:tt)*] $vis:vis, $name:ident [$($kind:ident $place:tt),+ $(,)?]) => {
        $($head)* $name: $crate::glass::Field = $crate::glass::__private::field(&[
            $($crate::__glass_part!(@place $kind $place)),+
        ]);
    };
    (icon [$($head:tt)*] $vis:vis, $name:ident [$($dot:tt),+ $(,)?]) => {
        $($head)* $name: $crate::glass::Icon =
            $crate::glass::__private::icon(&[$($crate::__glass_part!(@dot $dot)),+]);
    };
    (icon $head:tt $vis:vis, $name:ident $dot:tt) => {
        $crate::__glass_part!(icon $head $vis, $name [$dot]);
    };
    (
        group [$($head:tt)*] $vis:vis,
        $name:ident [$($(#[$meta:meta])* $member:ident $dot:tt),+ $(,)?]
    ) => {
        $($head)* $name: $crate::glass::Group = $crate::glass::__private::group(
            &const {
                $crate::glass::__private::distinct::<{
                    $crate::glass::__private::count_distinct(
                        &[$($crate::__glass_part!(@dots $dot)),+],
                    )
                }>(&[$($crate::__glass_part!(@dots $dot)),+])
            },
            &[$($crate::__glass_part!(@dots $dot)),+],
        );
        $(
            $(#[$meta])*
            #[allow(dead_code)]
            $vis const $member: $crate::glass::Choice =
                $crate::glass::__private::choice($name, $crate::__glass_part!(@dots $dot));
        )+
    };
    (bar [$($head:tt)*] $vis:vis, $name:ident [$($dot:tt),+ $(,)?] $($outline:tt)?) => {
        $($head)* $name: $crate::glass::Bar = $crate::glass::__private::bar(
            &[$($crate::__glass_part!(@dot $dot)),+],
            &[$($crate::__glass_part!(@dot $outline))?],
        );
    };
    (ring [$($head:tt)*] $vis:vis, $name:ident [$($dot:tt),+ $(,)?]) => {
        $($head)* $name: $crate::glass::Ring =
            $crate::glass::__private::ring(&[$($crate::__glass_part!(@dot $dot)),+]);
    };
    ($kind:ident $head:tt $vis:vis, $name:ident $($body:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "cannot read `", ::core::stringify!($kind $name), "`: expected a field, icon, group, \
             bar or ring as in the documentation of `glass!`"
        ));
    };

    (@entry group $name:ident [$($(#[$meta:meta])* $member:ident $dot:tt),+ $(,)?]) => {
        $crate::__glass_part!(@named Group $name $($member)+)
    };
    (@entry field $name:ident $body:tt) => { $crate::__glass_part!(@named Field $name) };
    (@entry bar $name:ident $body:tt) => { $crate::__glass_part!(@named Bar $name) };
    (@entry ring $name:ident $body:tt) => { $crate::__glass_part!(@named Ring $name) };
    // Also takes unknown kinds, which have their error already.
    (@entry $icon:ident $name:ident $body:tt) => { $crate::__glass_part!(@named Icon $name) };
    (@named $variant:ident $name:ident $($member:ident)*) => {
        $crate::glass::__private::entry(
            ::core::stringify!($name),
            $crate::glass::Element::$variant($name),
            &[$(::core::stringify!($member)),*],
        )
    };

    (@place cell [$(
        $seg:tt :
        $($first:ident $(+ $first_tied:ident)*)*
        $(_ $($later:ident $(+ $later_tied:ident)*)*)*
    ),+ $(,)?]) => {
        $crate::glass::__private::place(&const {
            $crate::glass::__private::wires::<{
                [$($(::core::stringify!($first),)* $($(::core::stringify!($later),)*)*)+].len()
            }>(&[$((
                $seg,
                &[
                    $($crate::segments!($first $($first_tied)*),)*
                    $(
                        $crate::glass::Segments::empty(),
                        $($crate::segments!($later $($later_tied)*),)*
                    )*
                ],
            )),+])
        })
    };
    (@place point $dot:tt) => { $crate::__glass_part!(@mark DP $dot) };
    (@place colon $dot:tt) => { $crate::__glass_part!(@mark COL $dot) };
    (@place minus $dot:tt) => { $crate::__glass_part!(@mark MINUS $dot) };
    (@place plus $dot:tt) => { $crate::__glass_part!(@mark PLUS $dot) };
    (@place $kind:ident $body:tt) => {
        ::core::compile_error!(::core::concat!(
            "cannot read `", ::core::stringify!($kind $body), "`: expected `cell[SEG: names, ..]`, \
             or `point`, `colon`, `minus` or `plus` with `(SEG, COM)`"
        ))
    };
    (@mark $segment:ident $dot:tt) => {
        $crate::glass::__private::place(&const {
            [$crate::glass::__private::wire(
                $crate::glass::Segments::$segment,
                $crate::__glass_part!(@dot $dot),
            )]
        })
    };

    (@dots [$($dot:tt),+ $(,)?]) => { &[$($crate::__glass_part!(@dot $dot)),+] };
    (@dots $dot:tt) => { &[$crate::__glass_part!(@dot $dot)] };
    (@dot ($seg:expr, $com:expr)) => { $crate::glass::Dot::new($seg, $com) };
}

/// What the macros expand to. Not part of the API.
#[doc(hidden)]
pub mod private {
    use crate::glass::place::Wire;
    use crate::glass::{
        Bar, Choice, Dot, Element, Entry, Field, Glass, Group, Icon, Outputs, Place, Ring,
        Segments, check,
    };

    /// A row of the pin table: a SEG line and what each common drives on it, empty for `_`.
    pub type Row<'a> = (u16, &'a [Segments]);

    pub const fn glass(name: &'static str, outputs: Outputs, entries: &'static [Entry]) -> Glass {
        let glass = Glass { name, outputs, entries };
        check::check(&glass);
        glass
    }

    pub const fn entry(
        name: &'static str,
        element: Element,
        members: &'static [&'static str],
    ) -> Entry {
        Entry { name, element, members }
    }

    pub const fn field(places: &'static [Place]) -> Field {
        Field::new(places)
    }

    pub const fn place(wires: &'static [Wire]) -> Place {
        Place::new(wires)
    }

    pub const fn wire(segment: Segments, dot: Dot) -> Wire {
        Wire::new(segment, dot)
    }

    /// The wires of `rows`, of which there must be `N`.
    pub const fn wires<const N: usize>(mut rows: &[Row<'_>]) -> [Wire; N] {
        let mut wires = [Wire::new(Segments::A, Dot::new(0, 0)); N];
        let mut count = 0;
        while let [(seg, segments), rest @ ..] = rows {
            let mut com = 0;
            while com < segments.len() {
                if !segments[com].is_empty() {
                    wires[count] = Wire::new(segments[com], Dot::new(*seg, com as u8));
                    count += 1;
                }
                com += 1;
            }
            rows = rest;
        }
        wires
    }

    pub const fn icon(dots: &'static [Dot]) -> Icon {
        Icon { dots }
    }

    pub const fn group(dots: &'static [Dot], members: &'static [&'static [Dot]]) -> Group {
        Group { dots, members }
    }

    pub const fn choice(group: Group, dots: &'static [Dot]) -> Choice {
        Choice { group_dots: group.dots, dots }
    }

    pub const fn count_distinct(members: &[&[Dot]]) -> usize {
        list_distinct(members, &mut [])
    }

    /// The dots of `members` without repeats, of which there must be `N`.
    pub const fn distinct<const N: usize>(members: &[&[Dot]]) -> [Dot; N] {
        let mut dots = [Dot::new(0, 0); N];
        list_distinct(members, &mut dots);
        dots
    }

    /// Counts the dots that no earlier member has, and puts them into `list` while there is room.
    const fn list_distinct(members: &[&[Dot]], list: &mut [Dot]) -> usize {
        let (mut index, mut count) = (0, 0);
        while index < members.len() {
            let mut dots = members[index];
            while let [dot, rest @ ..] = dots {
                let mut first_user = 0;
                while !dot.is_among(members[first_user]) {
                    first_user += 1;
                }
                if first_user == index && !dot.is_among(rest) {
                    if count < list.len() {
                        list[count] = *dot;
                    }
                    count += 1;
                }
                dots = rest;
            }
            index += 1;
        }
        count
    }

    pub const fn bar(steps: &'static [Dot], outline: &[Dot]) -> Bar {
        Bar { steps, outline: outline.first().copied() }
    }

    pub const fn ring(marks: &'static [Dot]) -> Ring {
        Ring { marks }
    }
}
