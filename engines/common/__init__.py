"""What all engines share: arrays, angles, graphs, statistics, errors, text and progress."""
