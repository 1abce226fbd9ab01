"""Writes two-modes.npy: two damped waves, and nothing else but the rounding of double."""
import numpy as np

x = np.linspace(-4, 4, 80)[:, np.newaxis]
k = np.arange(12)
bump = np.exp(-(x + 1) ** 2) * (0.98 * np.exp(0.5j)) ** k
ripple = np.sin(2 * x) / (1 + x ** 2) * (0.9 * np.exp(-1.2j)) ** k
np.save("two-modes.npy", bump + ripple)
