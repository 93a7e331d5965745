/* The value of the Next-next Hop Nodes characteristic: the sender's BGP Identifier, then one or
 * more of its ECMP peers', each for read_u32(). */
#ifndef GEN_NHC_NNHN_H
#define GEN_NHC_NNHN_H

#include "gen/support/phrase.h"
#include "gen/wire/reader.h"

bool nnhn_well_formed(struct bytes value);
struct phrase nnhn_text(struct bytes value);

#endif
