//! Draws the small squares of a long run as one image. Nothing here decides a packing, so it is all in floats.
//!
//! Each pixel keeps sums of how much of it the squares cover, and with what colours. A square adds exactly its
//! area, however small. Sums can be taken back and moved, so a scrub or a pan costs only what it changes.

use crate::error::Result;
use crate::memory;

/// CSS pixels from which a square has sharp, darker edges.
const OUTLINED: f32 = 4.0;
/// Less of a pixel than this is invisible, or is what rounding left of a square taken back.
const TRACE: f32 = 1.0 / 512.0;

/// Red, green and blue, each from 0 to 255.
pub type Colour = [f32; 3];

/// How the world lies on the image.
#[derive(Clone, Default)]
pub struct Projection {
    /// The world's origin, in pixels from the top left.
    pub origin: [f64; 2],
    /// World units per pixel.
    pub unit: f64,
    /// Pixels per CSS pixel.
    pub ratio: f32,
    /// Squares whose side or slot reaches this are left out.
    pub limit: f64,
    /// The colours of the size classes, which repeat. Their number is a power of two.
    pub ramp: Vec<Colour>,
}

/// A rectangle of whole pixels. The right and bottom edges are outside it.
#[derive(Clone, Copy, Default)]
pub struct Window {
    pub left: u32,
    pub top: u32,
    pub right: u32,
    pub bottom: u32,
}

/// The diagonal lines that mark space which is reserved but empty. Lengths are in pixels.
pub struct Hatch {
    pub period: usize,
    pub weight: usize,
    pub colour: Colour,
}

#[derive(Clone, Copy, Default)]
struct Sums {
    /// Weighted by area.
    colour: Colour,
    covered: f32,
    reserved: f32,
}

impl Sums {
    /// `lit` is the covered area, less whatever a darker edge takes from its colour.
    #[inline]
    fn add(&mut self, [red, green, blue]: Colour, lit: f32, covered: f32, reserved: f32) {
        self.colour = [self.colour[0] + red * lit, self.colour[1] + green * lit, self.colour[2] + blue * lit];
        self.covered += covered;
        self.reserved += reserved;
    }
}

/// A square's edges in pixels, where y points down. The far edges are those of its slot, if it has one.
struct Edges {
    left: f32,
    bottom: f32,
    right: f32,
    top: f32,
    far_right: f32,
    far_top: f32,
}

pub struct Coverage {
    width: usize,
    sums: Vec<Sums>,
    /// Red, green, blue and opacity.
    pixels: Vec<[u8; 4]>,
    pub projection: Projection,
    /// Squares are added within this only.
    pub window: Window,
}

impl Coverage {
    pub fn new(width: usize, height: usize) -> Result<Self> {
        let count = width.saturating_mul(height);
        memory::ensure(count.saturating_mul(size_of::<Sums>() + 4).saturating_add(memory::LITTLE))?;
        let (sums, pixels) = (vec![Sums::default(); count], vec![[0; 4]; count]);
        Ok(Self { width, sums, pixels, projection: Projection::default(), window: Window::default() })
    }

    /// Empties the window.
    pub fn clear(&mut self) {
        let Window { left, top, right, bottom } = self.window;
        for row in self.sums.chunks_mut(self.width).take(bottom as usize).skip(top as usize) {
            row[left as usize..right as usize].fill(Sums::default());
        }
    }

    /// Moves the sums by whole pixels. The strips that they leave behind must be cleared and drawn again.
    pub fn shift(&mut self, right: isize, down: isize) {
        let (by, len) = (down * self.width as isize + right, self.sums.len());
        let distance = by.unsigned_abs().min(len);
        if by > 0 {
            self.sums.copy_within(..len - distance, distance)
        } else {
            self.sums.copy_within(distance.., 0)
        }
    }

    /// Adds squares, laid out as [`Timeline::geometry`](crate::runs::Timeline::geometry) gives them. With a `sign`
    /// of −1 it takes them back.
    pub fn add(&mut self, squares: &[[f64; 6]], sign: f32) {
        let Projection { origin: [origin_x, origin_y], unit, ratio, limit, .. } = self.projection;
        let Window { left, top, right, bottom } = self.window;
        let (near_left, near_right) = (f64::from(left) - 1.0, f64::from(right) + 1.0);
        let (near_top, near_bottom) = (f64::from(top) - 1.0, f64::from(bottom) + 1.0);
        let scale = unit.recip();
        for &[x, y, side, slot_width, slot_height, class] in squares {
            let (width, height) = (larger(side, slot_width), larger(side, slot_height));
            let (x, y) = (origin_x + x * scale, origin_y - y * scale);
            let (far_right, far_top) = (x + width * scale, y - height * scale);
            // This is false also for a refused square, whose position is NaN.
            let is_near = x < near_right && far_right > near_left && y > near_top && far_top < near_bottom;
            if !is_near || larger(width, height) >= limit {
                continue;
            }
            let ramp = &self.projection.ramp;
            let colour = ramp[class as i32 as usize & (ramp.len() - 1)];
            // From here on, lengths count from the corner of the square's first pixel, so that `f32` is enough.
            let (column, row) = (x.floor(), far_top.floor());
            let side = side * scale;
            let edges = Edges {
                left: (x - column) as f32,
                bottom: (y - row) as f32,
                right: (x - column + side) as f32,
                top: (y - row - side) as f32,
                far_right: (far_right - column) as f32,
                far_top: (far_top - row) as f32,
            };
            let (first, reserves) = ([column as i32, row as i32], if slot_width > 0.0 { sign } else { 0.0 });
            if edges.far_right <= 1.0 && edges.bottom <= 1.0 {
                // Most squares of a long run lie within one pixel.
                let (area, slot) = (sign * (side * side) as f32, (width * height * scale * scale) as f32);
                if let Some(sums) = self.sums_at(first[0], first[1]) {
                    sums.add(colour, area, area, reserves * slot);
                }
            } else if side as f32 >= OUTLINED * ratio {
                let light = 1.0 - smaller(0.6, side as f32 / ratio / 32.0);
                self.spread(first, &edges.rounded(), colour, light, [sign, reserves]);
            } else {
                self.spread(first, &edges, colour, 1.0, [sign, reserves]);
            }
        }
    }

    /// Adds a square that lies across several pixels. `light` darkens its right and bottom edges. The two weights
    /// are those of the area that it covers and of the area that it reserves.
    fn spread(
        &mut self,
        first: [i32; 2],
        edges: &Edges,
        colour: Colour,
        light: f32,
        [covers, reserves]: [f32; 2],
    ) {
        let (mut row, mut y) = (first[1], 0.0);
        while y < edges.bottom {
            let high = covers * shared(y, edges.top, edges.bottom);
            let slot_high = reserves * shared(y, edges.far_top, edges.bottom);
            let (mut column, mut x) = (first[0], 0.0);
            while x < edges.far_right {
                if let Some(sums) = self.sums_at(column, row) {
                    let area = high * shared(x, edges.left, edges.right);
                    let on_edge = y + 1.0 == edges.bottom || x + 1.0 == edges.right;
                    let lit = if on_edge { area * light } else { area };
                    sums.add(colour, lit, area, slot_high * shared(x, edges.left, edges.far_right));
                }
                (column, x) = (column + 1, x + 1.0);
            }
            (row, y) = (row + 1, y + 1.0);
        }
    }

    /// `None` outside the window.
    #[inline]
    fn sums_at(&mut self, column: i32, row: i32) -> Option<&mut Sums> {
        let Window { left, top, right, bottom } = self.window;
        let inside = (left..right).contains(&(column as u32)) && (top..bottom).contains(&(row as u32));
        if inside { self.sums.get_mut(row as usize * self.width + column as usize) } else { None }
    }

    /// Turns the sums into pixels, row by row. What is reserved but not covered shows on the lines of the hatch.
    pub fn develop(&mut self, hatch: &Hatch) -> &[u8] {
        self.pixels.as_flattened_mut().fill(0);
        let rows = self.sums.chunks(self.width).zip(self.pixels.chunks_mut(self.width));
        for (row, (sums, pixels)) in rows.enumerate() {
            for (column, (sums, pixel)) in sums.iter().zip(pixels).enumerate() {
                let empty = sums.reserved - sums.covered;
                let is_hatched = empty >= TRACE && (row + column + 1) % hatch.period < hatch.weight;
                let hatched = if is_hatched { empty } else { 0.0 };
                let area = sums.covered + hatched;
                if area >= TRACE {
                    let share = area.recip();
                    let mixed = |at: usize| byte((sums.colour[at] + hatch.colour[at] * hatched) * share);
                    *pixel = [mixed(0), mixed(1), mixed(2), byte(255.0 * area)];
                }
            }
        }
        self.pixels.as_flattened()
    }
}

impl Edges {
    fn rounded(&self) -> Self {
        let round = |edge: f32| (edge + 0.5).floor();
        Self {
            left: round(self.left),
            bottom: round(self.bottom),
            right: round(self.right),
            top: round(self.top),
            far_right: round(self.far_right),
            far_top: round(self.far_top),
        }
    }
}

/// How much of the pixel that begins at `pixel` lies between `from` and `to`.
#[inline]
fn shared(pixel: f32, from: f32, to: f32) -> f32 {
    larger(smaller(to, pixel + 1.0) - larger(from, pixel), 0.0)
}

#[inline]
fn byte(value: f32) -> u8 {
    ((value + 0.5) as i32).clamp(0, 255) as u8
}

// The floats' own `max` and `min` look out for NaN, which in wasm makes each a call.

#[inline]
fn larger<T: PartialOrd>(a: T, b: T) -> T {
    if a > b { a } else { b }
}

#[inline]
fn smaller(a: f32, b: f32) -> f32 {
    if a < b { a } else { b }
}
