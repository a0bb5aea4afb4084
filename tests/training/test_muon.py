import torch

from quakeserve.training.optimisers import Fp32Muon


def test_it_follows_pytorchs_muon_and_resumes_its_state():
    torch.manual_seed(0)
    start = [torch.randn(shape) for shape in [(16, 48), (16, 48), (40, 16), (16, 16)]]
    gradients = [[torch.randn_like(weight) for weight in start[:3]] for _ in range(6)]  # the last has none
    options = {"lr": 0.01, "weight_decay": 0.1, "adjust_lr_fn": "match_rms_adamw"}

    def moves(*kinds):
        weights, state = [weight.clone() for weight in start], None
        for kind, step in zip(kinds, gradients, strict=True):
            optimiser = kind(weights, **options)
            if state:
                optimiser.load_state_dict(state)
            for weight, gradient in zip(weights, step, strict=False):
                weight.grad = gradient.clone()
            optimiser.step()
            state = optimiser.state_dict()
        return torch.cat([(weight - first).flatten() for weight, first in zip(weights, start, strict=True)])

    expected = moves(*[torch.optim.Muon] * 6)
    for found in (moves(*[Fp32Muon] * 6), moves(*[torch.optim.Muon, Fp32Muon] * 3)):
        assert (found - expected).norm() < 0.03 * expected.norm()  # the rounding of bf16
