"""A Bayesian linear fit that learns its own scatter, and that wrong prices leave, the worst first."""

from typing import NamedTuple

import numpy as np

from omr_desk.scrutiny.expected.columns import Floats, Ints, Mask

_FEWEST_ROUNDS, _MOST_ROUNDS = 4, 9
_OUT, _DOUBTED = 4.0, 1.6  # standard errors from which a lot leaves the fit, and from which it weighs less
_CLIPPED = 2.5  # standard errors beyond which a lot adds no more to the scatter
_SCATTER_FIRMNESS = 5  # how many deals the assumed scatter is worth
_LEAST_SCATTER = 0.12  # prices on a grid can agree to the cent, and still a tick or two is no news


class Prior(NamedTuple):
    mean: Floats
    variance: Floats
    group: Ints  # of each coefficient. A group's variances are scaled together
    firmness: Floats  # of each group
    reach: Floats  # of each group: the standard deviations beyond which one member widens it no further
    scatter: float
    pace: float


class Sample(NamedTuple):
    matrix: Floats
    values: Floats
    extra: Floats  # each lot's variance beyond the scatter
    share: Floats  # of one piece of evidence
    market: Ints
    is_plain: Mask  # a deal that shows the scatter
    leeway: Floats  # the distance within which a lot stays in the fit


class Fit(NamedTuple):
    values: Floats  # of the coefficients
    covariance: Floats
    precision: Floats
    scatter: float
    scales: Floats  # of each group's variances
    weights: Floats  # of the lots: 0 for one that left
    distance: Floats  # of each lot from what the others lead one to expect
    doubt: Floats  # the variance of that expectation


def fit(sample: Sample, prior: Prior, out: Mask, scatter: float) -> Fit:
    """`out` and `scatter` are first guesses."""
    matrix, values = sample.matrix, sample.values - sample.matrix @ prior.mean
    scales, trust = np.ones(len(prior.firmness)), np.ones(len(values))
    for done in range(1, _MOST_ROUNDS + 1):
        noise, variance = scatter**2 + sample.extra, prior.variance * scales[prior.group]
        weights = np.where(out, 0.0, sample.share * trust / noise)
        scaled = matrix * np.sqrt(weights)[:, None]  # times itself, which takes half the work
        precision = scaled.T @ scaled + np.diag(1 / variance)
        covariance = np.asarray(np.linalg.inv(precision), dtype=np.float64)
        moves = covariance @ (weights * values @ matrix)
        residual = values - matrix @ moves
        doubt = np.einsum("ij,ij->i", matrix @ covariance, matrix)
        free = (1 - doubt * weights).clip(1e-9)  # how little a lot decides its own fitted price
        distance, doubt = residual / free, doubt / free
        size = np.abs(distance) / np.sqrt(doubt + noise)
        leaving = _leaving(size, (size > _OUT) & (np.abs(distance) > sample.leeway), out, sample.market)
        is_steady = np.array_equal(leaving, out)
        if done == _MOST_ROUNDS or (is_steady and (done >= _FEWEST_ROUNDS or len(values) < 2)):
            break
        # A lot that is about to leave has bent this round's fit, so nothing is learnt from a gross one.
        if not (size[leaving & ~out] > 2 * _OUT).any():
            trust = _DOUBTED / np.maximum(np.abs(residual) / np.sqrt(noise * free), _DOUBTED)
            plain = sample.is_plain & ~out
            squares = np.minimum(residual**2 / noise, _CLIPPED**2 * free) * sample.share
            scatter = scatter_of(scatter**2 * squares[plain].sum(), (free * sample.share)[plain].sum(), prior)
            scales = _scales(moves**2 / prior.variance, 1 - covariance.diagonal() / variance, prior)
        out = leaving
    return Fit(prior.mean + moves, covariance, precision, scatter, scales, weights, distance, doubt)


def _leaving(size: Floats, is_far: Mask, out: Mask, market: Ints) -> Mask:
    """One wrong price makes its neighbours look wrong, so each market loses only its worst in a round."""
    leaving = out & is_far
    new = np.flatnonzero(is_far & ~out)
    if len(new):
        new = new[size[new] >= size[new].max() / 2]
        new = new[np.argsort(-size[new], kind="stable")]
        leaving[new[np.unique(market[new], return_index=True)[1]]] = True
    return leaving


def scatter_of(squares: float, freedom: float, prior: Prior) -> float:
    variance = (squares + _SCATTER_FIRMNESS * prior.scatter**2) / (freedom + _SCATTER_FIRMNESS)
    return max(float(np.sqrt(variance)), _LEAST_SCATTER)


def _scales(squares: Floats, learnt: Floats, prior: Prior) -> Floats:
    """MacKay's update: a group's squared moves, over the number of its coefficients that the data decide."""
    groups, squares = len(prior.firmness), np.minimum(squares, prior.reach[prior.group] ** 2)
    moved, decided = (np.bincount(prior.group, its, groups) for its in (squares, learnt))
    scales: Floats = 1 + (moved - decided) / (decided + prior.firmness)
    return scales
