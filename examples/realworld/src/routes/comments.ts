import { jsonBody, response } from '@fetchsuite/core'
import { Hono } from 'hono'
import * as v from 'valibot'
import type { Env } from '../bindings.ts'
import { notFound } from '../errors.ts'
import { member, reader } from '../groups.ts'
import { namedArticle, ownComment } from '../guards.ts'
import { Count, filled, Profile, Timestamp } from '../schemas.ts'

const Comment = v.pipe(
  v.object({ id: Count, body: v.string(), createdAt: Timestamp, updatedAt: Timestamp, author: Profile }),
  v.title('Comment'),
)

const underArticle = { tags: ['comments'], guards: { article: namedArticle } }
const reading = reader.with(underArticle)
const writing = member.with(underArticle)

const listComments = reading(
  {
    op: 'listComments',
    summary: 'List the comments on an article, the oldest first',
    responses: { 200: v.object({ comments: v.array(Comment) }) },
  },
  ({ user, article, reply }, { env }) => reply.ok({ comments: env.comments.list(article.id, user?.id) }),
)

const addComment = writing(
  {
    op: 'addComment',
    summary: 'Comment on an article',
    body: jsonBody(v.object({ comment: v.object({ body: filled(10_000) }) })),
    responses: { 201: response(v.object({ comment: Comment }), { description: 'The new comment' }) },
  },
  ({ user, article, body, reply }, { env }) => {
    const comment = env.comments.add(article.id, user.id, body.comment.body)
    // The article may have been deleted while the body was on its way.
    if (!comment) throw notFound('article')
    return reply.created({ comment })
  },
)

const deleteComment = writing(
  { op: 'deleteComment', summary: 'Delete a comment', guards: { comment: ownComment }, responses: { 204: null } },
  ({ comment, reply }, { env }) => {
    env.comments.remove(comment.id)
    return reply.noContent()
  },
)

export const comments = new Hono<Env>()
  .get('/articles/:slug/comments', listComments)
  .post('/articles/:slug/comments', addComment)
  .delete('/articles/:slug/comments/:id', deleteComment)
