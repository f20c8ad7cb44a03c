//! Recognises a saved run that an algorithm made before its rules were corrected.

use super::Timeline;
use crate::packers::{self, Spec};
use crate::reader::{Fingerprint, SavedRun};
use crate::sides::Sequence;

/// The packer that keeps the earlier rules, with sentences that explain its name. It is `None` unless those rules give
/// the run's positions and today's rules do not.
pub fn superseded_packer(run: &SavedRun, sides: &Sequence) -> Option<(&'static Spec, String)> {
    let named = packers::find(&run.algorithm).ok()?;
    let earlier = named.corrects?;
    let made_it = |spec| positions(spec, run, sides) == Some(run.positions);
    (!made_it(named) && made_it(earlier)).then(|| {
        let why = format!(
            "This run was saved before the rules of {} were corrected. Its positions come from the earlier rules, \
             which are now called “{}” ({}).",
            named.name, earlier.name, earlier.id
        );
        (earlier, why)
    })
}

fn positions(spec: &'static Spec, run: &SavedRun, sides: &Sequence) -> Option<Fingerprint> {
    let mut timeline = Timeline::new(spec, run.container.is_positive().then_some(&run.container)?);
    timeline.extend(sides.clone()).ok()?;
    let mut positions = Fingerprint::default();
    for index in 0..timeline.len() {
        let corner = timeline.tile(index).map(|tile| (tile.x.to_string(), tile.y.to_string()));
        positions.add(corner.as_ref().map(|(x, y)| (&x[..], &y[..])));
    }
    Some(positions)
}
