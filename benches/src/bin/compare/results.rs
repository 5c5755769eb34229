//! Everything that one run measures.

use std::time::Duration;

use flexarena_benches::{Contender, Entrant, Figure, Lineup, Scene, sampling};

use crate::facts::Facts;
use crate::mean::capped_geometric_mean;

pub(crate) struct Results {
    pub(crate) figures: Vec<Figure>,
    /// flexarena first.
    pub(crate) contenders: Vec<Contender>,
    /// Those that count in the summary first.
    pub(crate) rows: Vec<Row>,
    counted: usize,
}

pub(crate) struct Row {
    pub(crate) scene: &'static Scene,
    /// By contender: its outcome, or why it was left out.
    pub(crate) outcomes: Vec<Result<Outcome, &'static str>>,
}

pub(crate) struct Outcome {
    pub(crate) contender: Contender,
    pub(crate) facts: Option<Facts>,
    /// The number of boxes that the walk of a frame yields, if frames are timed.
    pub(crate) visible_count: Option<usize>,
    /// In seconds, by `Figure as usize`.
    medians: [Option<f64>; Figure::ALL.len()],
}

/// How many times as long as flexarena the fastest peer takes on a scene.
#[derive(Clone, Copy)]
pub(crate) struct SpeedUp {
    pub(crate) scene: &'static Scene,
    pub(crate) peer: Contender,
    pub(crate) ratio: f64,
}

impl Results {
    /// There is at least one lineup.
    pub(crate) fn measure(
        lineups: &[Lineup],
        figures: &[Figure],
        apart: &[String],
        budget: Duration,
    ) -> Self {
        let is_apart = |row: &Row| apart.iter().any(|name| name == row.scene.name());
        let mut rows: Vec<_> =
            lineups.iter().map(|lineup| Row::measure(lineup, figures, budget)).collect();
        rows.sort_by_key(is_apart);
        Self {
            figures: figures.to_vec(),
            contenders: lineups[0].entrants.iter().map(|entrant| entrant.contender).collect(),
            counted: rows.partition_point(|row| !is_apart(row)),
            rows,
        }
    }

    /// The rows that the summary is of.
    pub(crate) fn counted(&self) -> &[Row] {
        &self.rows[..self.counted]
    }

    /// The rows that are reported apart, since one outlier can carry a mean.
    pub(crate) fn apart(&self) -> &[Row] {
        &self.rows[self.counted..]
    }

    /// The capped geometric mean of the speed-ups and the least of them, if any peer but Clay ran.
    pub(crate) fn summary(&self, figure: Figure) -> Option<(f64, SpeedUp)> {
        let all: Vec<_> = self.counted().iter().filter_map(|row| row.speed_up(figure)).collect();
        let worst = *all.iter().min_by(|a, b| a.ratio.total_cmp(&b.ratio))?;
        Some((capped_geometric_mean(all.iter().map(|speed_up| speed_up.ratio)), worst))
    }
}

impl Row {
    fn measure(
        &Lineup { scene, ref entrants }: &Lineup,
        figures: &[Figure],
        budget: Duration,
    ) -> Self {
        eprintln!("timing {}", scene.name());
        let start = |&Entrant { contender, left_out }| match left_out {
            Some(reason) => Err(reason),
            None => {
                let facts = Facts::of(contender, scene);
                let has_frames = figures.contains(&Figure::Frame) && contender.runs(Figure::Frame);
                let visible_count = has_frames.then(|| count_visible(contender, scene));
                Ok(Outcome { contender, facts, visible_count, medians: Default::default() })
            }
        };
        let mut outcomes: Vec<_> = entrants.iter().map(start).collect();
        for &figure in figures {
            let runners: Vec<_> =
                outcomes.iter_mut().flatten().filter(|it| it.contender.runs(figure)).collect();
            let rigs = runners.iter().map(|outcome| outcome.contender.rig(scene));
            let medians = sampling::medians(rigs.collect(), figure, budget);
            for (outcome, median) in runners.into_iter().zip(medians) {
                outcome.medians[figure as usize] = Some(median);
            }
        }
        Self { scene, outcomes }
    }

    pub(crate) fn ours(&self) -> &Outcome {
        self.outcomes[0].as_ref().expect("flexarena is never left out")
    }

    /// Over the fastest peer that ran. Clay, which keeps no tree, is reported apart.
    pub(crate) fn speed_up(&self, figure: Figure) -> Option<SpeedUp> {
        self.speed_up_over(figure, Contender::keeps_tree)
    }

    pub(crate) fn speed_up_over_clay(&self) -> Option<SpeedUp> {
        self.speed_up_over(Figure::Frame, |peer| !peer.keeps_tree())
    }

    fn speed_up_over(&self, figure: Figure, is_rival: fn(Contender) -> bool) -> Option<SpeedUp> {
        let peers = self.outcomes[1..].iter().flatten().filter(|peer| is_rival(peer.contender));
        let medians = peers.filter_map(|peer| Some((peer.contender, peer.median(figure)?)));
        let (peer, median) = medians.min_by(|a, b| a.1.total_cmp(&b.1))?;
        Some(SpeedUp { scene: self.scene, peer, ratio: median / self.ours().median(figure)? })
    }
}

impl Outcome {
    pub(crate) fn median(&self, figure: Figure) -> Option<f64> {
        self.medians[figure as usize]
    }
}

fn count_visible(contender: Contender, scene: &'static Scene) -> usize {
    let mut rig = contender.rig(scene);
    rig.prepare_for(Figure::Idle);
    rig.visible_boxes().len()
}
