"""The coefficients of ROS34PW2 (Rang and Angermann 2005), a third-order, L-stable Rosenbrock-W method.

The capitals at the end are the form that needs no product with the Jacobian J. Each stage solves

    (I / (GAMMA h) - J) u[s] = f(y + STAGES[s] u) + COUPLING[s] u / h

and the step is y + WEIGHTS u, with the error estimate ERROR u.
"""

import numpy as np

GAMMA = 0.435866521508459

alpha = np.array(
    [
        [0, 0, 0, 0],
        [0.87173304301691801, 0, 0, 0],
        [0.84457060015369423, -0.11299064236484185, 0, 0],
        [0, 0, 1, 0],
    ]
)
gamma = np.array(
    [
        [GAMMA, 0, 0, 0],
        [-0.87173304301691801, GAMMA, 0, 0],
        [-0.90338057013044082, 0.054180672388095326, GAMMA, 0],
        [0.24212380706095346, -1.2232505839045147, 0.54526025533510214, GAMMA],
    ]
)
third_order = alpha[-1] + gamma[-1]
second_order = np.array([0.37810903145369372, -0.096042292212423178, 0.5, 0.2179332607542295])

# Output within a step: weights, cubic in the share of the step gone, that meet the four conditions for
# third order with an exact Jacobian.
_nodes, _beta = alpha.sum(axis=1), alpha + gamma
_conditions = np.array([np.ones(4), _beta.sum(axis=1), _nodes**2, _beta @ _beta.sum(axis=1)])
_within = np.linalg.solve(_conditions, np.array([[1, 0, 0], [0, 1 / 2, 0], [0, 0, 1 / 3], [0, 0, 1 / 6]]))

_inverse = np.linalg.inv(gamma)
STAGES = alpha @ _inverse
COUPLING = -np.tril(_inverse, -1)
WEIGHTS = third_order @ _inverse
ERROR = (third_order - second_order) @ _inverse
DENSE = _inverse.T @ _within
