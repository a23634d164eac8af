## The view of the dynamic programme

dp-start = start
dp-end = end
