"""Objects with the class names and attributes of PyDMD's, fitted by docs/models.md in NumPy."""
import numpy as np


def leading(matrix, rank):
    u, sigma, v_star = np.linalg.svd(matrix, full_matrices=False)
    return u[:, :rank], sigma[:rank], v_star[:rank].conj().T


class Operator:
    def __init__(self, **settings):
        self._exact, self._forward_backward, self._tikhonov_regularization = False, False, None
        vars(self).update({f"_{name}": value for name, value in settings.items()})


class DMDBKnownOperator(Operator):
    pass


class Base:
    def __init__(self, rank, tlsq_rank=0, opt=False, **settings):
        self.rank, self._tlsq_rank, self._opt = rank, tlsq_rank, opt
        self.operator = Operator(**settings)
        self.snapshots = self.snapshots_y = self.eigs = None

    def solve(self, x, z, all_snapshots):
        if self._tlsq_rank:
            v = leading(np.vstack([x, z]), self._tlsq_rank)[2]
            x, z = x @ v @ v.conj().T, z @ v @ v.conj().T
        u, sigma, v = leading(x, self.rank)
        return self.diagonalise(u, z @ v / sigma, all_snapshots)

    def diagonalise(self, u, image, snapshots):
        """For `image` = A U."""
        self.eigs, w = np.linalg.eig(u.conj().T @ image)
        self.modes = (image if self.operator._exact else u) @ w
        count = snapshots.shape[1] if self._opt is True else 1
        self.amplitudes = np.linalg.lstsq(
            np.vstack([self.modes * self.eigs ** k for k in range(count)]),
            snapshots[:, :count].T.ravel(), rcond=None)[0]
        self.modes_activation_bitmask = np.full(self.rank, True)
        return self


class DMD(Base):
    def fit(self, x, y=None):
        self.snapshots, self.snapshots_y = x, y
        return self.solve(x[:, :-1], x[:, 1:], x) if y is None else self.solve(x, y, x)


class HankelDMD(Base):
    def __init__(self, rank, d, **settings):
        super().__init__(rank, **settings)
        self._d = d

    def fit(self, x):
        self.snapshots = x
        stacked = np.vstack([x[:, k:x.shape[1] - self._d + 1 + k] for k in range(self._d)])
        return self.solve(stacked[:, :-1], stacked[:, 1:], stacked)


class DMDc(Base):
    def __init__(self, rank, svd_rank_omega=-1, lag=1, **settings):
        super().__init__(rank, exact=True, svd_rank_omega=svd_rank_omega, **settings)
        self._lag = lag

    def fit(self, snapshots, inputs, b=None):
        self.snapshots, self._controlin, self.B = snapshots, inputs, b
        x, z = snapshots[:, :-1], snapshots[:, 1:]
        if b is not None:
            self.operator = DMDBKnownOperator(exact=True)
            return self.solve(x, z - b @ inputs, snapshots)
        rank = self.operator._svd_rank_omega
        left, sigma, v = leading(np.vstack([x, inputs]), rank if rank >= 1 else None)
        u = leading(z, self.rank)[0]
        return self.diagonalise(u, z @ v / sigma @ left[:len(x)].conj().T @ u, snapshots)
