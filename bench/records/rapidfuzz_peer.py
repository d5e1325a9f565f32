# Reads keys, queries and thresholds as JSON, and prints for each threshold the nanoseconds that RapidFuzz's cdist takes
# for a query on one core, with the number of matches.
import json
import sys
import time

from rapidfuzz.distance import Levenshtein
from rapidfuzz.process import cdist

job = json.load(sys.stdin)
results = []
for threshold in job["thresholds"]:
    by_distance = "maxDistance" in threshold
    scorer = Levenshtein.distance if by_distance else Levenshtein.normalized_similarity
    # Without the margin, rounding would lose the matches that lie exactly on the threshold.
    cutoff = threshold["maxDistance"] if by_distance else threshold["minSimilarity"] - 1e-6
    start = time.perf_counter_ns()
    scores = cdist(job["queries"], job["keys"], scorer=scorer, score_cutoff=cutoff, workers=1)
    nanoseconds = (time.perf_counter_ns() - start) / len(job["queries"])
    matches = (scores <= cutoff if by_distance else scores > 0).sum()
    results.append({"nanoseconds": nanoseconds, "matches": int(matches)})
print(json.dumps(results))
