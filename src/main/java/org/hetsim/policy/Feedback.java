package org.hetsim.policy;

/**
 * What one of a small cell's own users reports about one channel in the last block.
 *
 * @param powerDbm the power that the small cell used for it last, after its limit
 * @param sinrDb the mean in dB over the subblocks in which the user was served
 * @param interferenceDbm the mean power of interference and noise in those subblocks
 * @param rateBitsPerHz the mean over all of the block's subblocks, so that the users' rates add up
 *     to the channel's
 */
public record Feedback(
    String user, double powerDbm, double sinrDb, double interferenceDbm, double rateBitsPerHz) {}
