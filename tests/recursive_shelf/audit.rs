//! Sends squares to a packer up to its first refusal, and checks every lemma after each one.

use crate::lemmas;
use crate::reading::{Reading, Region, Square, UNIT, class_top};
use squarely::runs::Timeline;
use squarely::sides::Sequence;
use squarely::{Exact, Options};
use std::collections::BTreeSet;

pub const MENDED: &str = "recursive-shelf";
pub const PRINTED: &str = "recursive-shelf-printed";
pub const FIRST_REPAIR: &str = "recursive-shelf-first-repair";

pub struct Audit {
    pub whole: Timeline,
    /// The small, the medium and the large squares, each group packed alone. A group ignores the others, so this shows
    /// where a square that `whole` refuses was meant to go. The proof counts it as placed there.
    groups: [Timeline; 3],
    squares: Vec<Square>,
    /// A length of 1, in a container of side 1.
    tick: Exact,
    pub reading: Reading,
    pub breaches: BTreeSet<&'static str>,
    /// The cases of the theorem that the refusal falls under, once there is one.
    pub ending: Vec<&'static str>,
}

impl Audit {
    pub fn new(algorithm: &str) -> Self {
        let open = || Timeline::open(algorithm, &Options::default()).unwrap();
        Self {
            whole: open(),
            groups: [open(), open(), open()],
            squares: Vec::new(),
            tick: format!("1/{}", 16 * UNIT).parse().unwrap(),
            reading: Reading::default(),
            breaches: BTreeSet::new(),
            ending: Vec::new(),
        }
    }

    pub fn of(algorithm: &str, sides: &str) -> Self {
        let mut audit = Self::new(algorithm);
        for side in sides.parse::<Sequence>().unwrap().iter() {
            audit.send(audit.length(side));
        }
        audit.finish()
    }

    pub fn sides(&self) -> Sequence {
        self.whole.sides()
    }

    pub fn is_over(&self) -> bool {
        !self.ending.is_empty()
    }

    fn exact(&self, length: i128) -> Exact {
        &self.tick * Exact::from(length as i64)
    }

    /// The float only proposes the whole number, which is then checked exactly.
    fn length(&self, value: &Exact) -> i128 {
        let length = (value.to_f64() * (16 * UNIT) as f64).round() as i128;
        assert_eq!(&self.exact(length), value);
        length
    }

    pub fn send(&mut self, side: i128) {
        if self.is_over() {
            return;
        }
        let offer =
            |timeline: &mut Timeline, side| timeline.push(side).map(|_| timeline.tile(timeline.len() - 1));
        let (exact, group) = (self.exact(side), (class_top(side) / (8 * UNIT)) as usize);
        let placed = offer(&mut self.whole, &exact).unwrap();
        let wanted = offer(&mut self.groups[group], &exact).unwrap();
        assert!(placed.is_none() || placed == wanted, "one group has moved another's square");
        let square = match wanted {
            Some(tile) => Square { x: self.length(&tile.x), y: self.length(&tile.y), side },
            None => self.without_room(side),
        };
        self.reading.add(square);
        self.breaches.extend(lemmas::broken(&self.reading));
        if placed.is_some() {
            self.squares.push(square);
            self.compare_books();
        } else {
            self.end_with(square);
        }
    }

    /// Where the rule wants a square that even its own group has no room for.
    fn without_room(&self, side: i128) -> Square {
        let (h, flush) = (class_top(side), 16 * UNIT - side);
        match h / UNIT {
            16 => Square { x: flush, y: flush, side },
            8 => Square { x: flush, y: self.reading.medium.last().unwrap().y - side, side },
            4 => Square { x: 14 * UNIT - self.reading.used_m[3] - side, y: 12 * UNIT, side },
            _ => Square { x: 14 * UNIT - self.reading.used_m[3] - h, y: 12 * UNIT, side },
        }
    }

    /// The packer's own μ, β and εᵢ must be those that the positions imply.
    fn compare_books(&mut self) {
        let Reading { debt, buffer_credit, ends, .. } = &self.reading;
        let credit = |shelf: usize| ends.get(shelf).map_or(0, |end| end.credit);
        let implied = [*debt, *buffer_credit, credit(0), credit(1), credit(2)].map(|it| self.exact(it));
        if !self.whole.variables().iter().zip(&implied).all(|(variable, value)| variable.value == *value) {
            self.breaches.insert("the packer's books");
        }
    }

    fn end_with(&mut self, refused: Square) {
        let in_the_way = self.squares.iter().filter(|other| other.overlaps(&refused));
        self.ending = in_the_way.map(|other| collision(refused, *other)).collect();
        self.ending.extend((refused.x < 0).then_some("M4 overflows"));
        self.ending.extend((refused.y < 0).then_some("the medium stack passes the floor"));
        assert!(self.is_over(), "a square was refused for no reason: {}", self.sides());
        let area = self.reading.area();
        self.ending.extend((area <= 89 * UNIT * UNIT).then_some("refused within 1 of 88"));
        self.breaches.extend((area <= 88 * UNIT * UNIT).then_some("the theorem"));
        self.ending.sort();
        self.ending.dedup();
    }

    /// Checks that no two small squares overlap. They never move, so once is enough.
    pub fn finish(mut self) -> Self {
        self.breaches.extend(self.groups[0].run().check().is_err().then_some("Lemma 1"));
        self
    }
}

fn collision(one: Square, other: Square) -> &'static str {
    let (larger, smaller) = if one.side > other.side { (one, other) } else { (other, one) };
    match (class_top(larger.side) / UNIT, class_top(smaller.side) / UNIT, smaller.region()) {
        (16, 8, _) => "large against medium",
        (16, ..=4, Some(Region::B(1))) => "large against B2",
        (8, ..=4, Some(Region::M(0))) => "medium against M1",
        (8, ..=4, Some(Region::M(2))) => "medium against M3",
        (8, ..=4, Some(Region::M(3))) => "medium against M4",
        (8, ..=4, Some(Region::B(3))) => "medium against B4",
        _ => "another collision",
    }
}
